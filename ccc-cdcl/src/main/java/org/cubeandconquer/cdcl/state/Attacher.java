package org.cubeandconquer.cdcl.state;

import org.cubeandconquer.cdcl.util.IntList;

/**
 * Moves between the two forms of the clause database. Attached, every clause is watched and the
 * binary ones live in their watches. Detached, nothing is watched and every clause is in the arena,
 * which is the form that whole-formula passes want. Attaching can be interrupted and taken up
 * again.
 */
public final class Attacher {
  private enum Stage {
    COUNTING,
    BINARIES,
    WATCHING
  }

  private final Variables variables;
  private final Trail trail;
  private final ClauseArena arena;
  private final Watches watches;
  private final Clauses clauses;
  private final Meter meter;
  private final int[] pair = new int[2];
  private Stage stage = Stage.COUNTING;

  /** The first clause that the current stage has not handled. */
  private int cursor;

  private long irredundant;

  Attacher(
      Variables variables,
      Trail trail,
      ClauseArena arena,
      Watches watches,
      Clauses clauses,
      Meter meter) {
    this.variables = variables;
    this.trail = trail;
    this.arena = arena;
    this.watches = watches;
    this.clauses = clauses;
    this.meter = meter;
  }

  /** Returns the number of irredundant clauses when all were last attached. */
  public long irredundant() {
    return irredundant;
  }

  /** Detaches all clauses. The solver must be at the root. */
  public void detach() {
    assert trail.level == 0;
    assert stage != Stage.WATCHING || watchesMatchClauses();
    if (stage != Stage.COUNTING) {
      for (int lit = 0; lit < 2 * variables.count(); lit++) {
        storeBinaries(lit);
      }
    }
    forgetWatches();
  }

  void forgetWatches() {
    watches.clear();
    stage = Stage.COUNTING;
    cursor = 0;
  }

  /**
   * Detaches all clauses, forgets the learned ones, and gives the room back. The solver must be at
   * the root.
   */
  public void shed() {
    detach();
    watches.release();
    for (int ref = 0; ref < arena.end; ref = arena.next(ref)) {
      if (arena.isLearned(ref)) {
        clauses.remove(ref);
        meter.count(Count.REDUCED);
      }
    }
    arena.compactAtRoot();
    arena.trim();
  }

  /** Watches every clause that is not watched. Returns false if it was interrupted. */
  public boolean attach() {
    return (stage != Stage.COUNTING || count())
        && (stage != Stage.BINARIES || watchBinaries())
        && watchRest();
  }

  /**
   * Adds a clause that is in the proof to the attached ones, watching its first two literals.
   * Returns it as a reason for the first.
   */
  public int addLearned(IntList lits, int glue) {
    if (lits.size == 2) {
      watch(lits.get(0), lits.get(1), Watches.BINARY);
      variables.set(lits.get(0) >> 1, Variables.TOUCHED);
      variables.set(lits.get(1) >> 1, Variables.TOUCHED);
      return Trail.binaryReason(lits.get(1));
    }
    int ref = arena.add(lits.data, lits.size, ClauseArena.REDUNDANT, glue);
    watch(ref);
    cursor = arena.end;
    return ref;
  }

  /** Watches a clause of the arena. A binary one leaves the arena. */
  public void watch(int ref) {
    boolean binary = arena.size(ref) == 2;
    watch(arena.lit(ref, 0), arena.lit(ref, 1), binary ? Watches.BINARY : ref);
    if (binary) {
      arena.set(ref, ClauseArena.GARBAGE);
    }
  }

  private void watch(int first, int second, int ref) {
    watches.add(first, second, ref);
    watches.add(second, first, ref);
  }

  public void unwatch(int ref) {
    for (int watched = 0; watched < 2; watched++) {
      watches.remove(arena.lit(ref, watched), ref);
      meter.work += 2 + (watches.size(arena.lit(ref, watched)) >> 3);
    }
  }

  /** Frees the garbage from {@code first} on, watched or not, on any level. Attach afterwards. */
  public void collect(int first) {
    watches.removeFrom(first, 2 * variables.count());
    meter.work += variables.count() + (arena.end >> 3);
    arena.compact(first, trail);
    cursor = first;
  }

  /** Each clause before the cursor is in the lists of its first two literals, and in no others. */
  private boolean watchesMatchClauses() {
    long missing = 0;
    for (int ref = 0; ref < cursor; ref = arena.next(ref)) {
      missing += arena.is(ref, ClauseArena.GARBAGE) ? 0 : 2;
    }
    for (int lit = 0; lit < 2 * variables.count(); lit++) {
      for (int at = watches.start(lit); at < watches.end(lit); at += 2) {
        int ref = watches.pool[at + 1];
        if (ref != Watches.BINARY) {
          assert !arena.is(ref, ClauseArena.GARBAGE);
          assert arena.lit(ref, 0) == lit || arena.lit(ref, 1) == lit;
          missing--;
        }
      }
    }
    return missing == 0;
  }

  private void storeBinaries(int lit) {
    meter.work += 1 + (watches.size(lit) >> 1);
    for (int at = watches.start(lit), end = watches.end(lit); at < end; at += 2) {
      if (watches.pool[at + 1] == Watches.BINARY && lit < watches.pool[at]) {
        pair[0] = lit;
        pair[1] = watches.pool[at];
        arena.add(pair, 2, ClauseArena.PINNED, 0);
      }
    }
  }

  private boolean count() {
    if (cursor == 0) {
      irredundant = 0;
    }
    for (; cursor < arena.end; cursor = arena.next(cursor)) {
      if (meter.interruptedAfter(3 + (arena.size(cursor) >> 3))) {
        return false;
      }
      if (clauses.tidy(cursor)) {
        watches.expect(arena.lit(cursor, 0));
        watches.expect(arena.lit(cursor, 1));
        irredundant += arena.is(cursor, ClauseArena.REDUNDANT) ? 0 : 1;
      }
    }
    watches.layOut();
    stage = Stage.BINARIES;
    cursor = 0;
    return true;
  }

  /** Binary clauses go first in every list, since they make the best reasons. */
  private boolean watchBinaries() {
    for (; cursor < arena.end; cursor = arena.next(cursor)) {
      if (meter.interruptedAfter(2)) {
        return false;
      }
      if (arena.size(cursor) == 2 && !arena.is(cursor, ClauseArena.GARBAGE)) {
        watch(cursor);
      }
    }
    arena.compactAtRoot();
    // A unit that tidying found may have falsified the watch of an earlier clause.
    trail.propagated = 0;
    stage = Stage.WATCHING;
    cursor = 0;
    return true;
  }

  private boolean watchRest() {
    for (; cursor < arena.end; cursor = arena.next(cursor)) {
      if (meter.interruptedAfter(3)) {
        return false;
      }
      watch(cursor);
    }
    return true;
  }
}

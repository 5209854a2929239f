package org.cubeandconquer.cdcl.eliminate;

import org.cubeandconquer.cdcl.occur.Occurrences;
import org.cubeandconquer.cdcl.state.Allowance;
import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Marks;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;

/** Removes subsumed clauses, and strengthens by self-subsumption (Eén and Biere, 2005). */
public final class Subsumer {
  private static final int MAX_SIZE = 100;
  private static final int MAX_OCCURRENCES = 2000;

  private final Variables variables;
  private final ClauseArena arena;
  private final Marks marks;
  private final Meter meter;
  private final Occurrences occurrences;
  private final IntList lits = new IntList();

  /** About where the last pass ran out of work. */
  private int resumeAt;

  public Subsumer(
      Variables variables, ClauseArena arena, Marks marks, Meter meter, Occurrences occurrences) {
    this.variables = variables;
    this.arena = arena;
    this.marks = marks;
    this.meter = meter;
    this.occurrences = occurrences;
  }

  /** Tries each clause that is new or may subsume a new one: all its variables are touched. */
  public void run(long budget) {
    Allowance allowance = new Allowance(meter, budget);
    for (int ref = 0; ref < arena.end; ref = arena.next(ref)) {
      if (ref >= resumeAt && isCandidate(ref)) {
        if (!allowance.isLeft() || !occurrences.propagate()) {
          resumeAt = ref;
          return;
        }
        long before = successes();
        subsumeWith(ref);
        allowance.earn((int) (successes() - before));
      }
    }
    resumeAt = 0;
    variables.unsetAll(Variables.TOUCHED);
  }

  /** Removes or strengthens the clauses that one clause makes weaker than they need be. */
  public void subsumeWith(int ref) {
    if (arena.is(ref, ClauseArena.GARBAGE) || arena.size(ref) > MAX_SIZE) {
      return;
    }
    arena.copy(ref, lits);
    meter.work += 2 + 2L * lits.size;
    int rarest = lits.get(0);
    for (int i = 1; i < lits.size; i++) {
      rarest = frequency(lits.get(i)) < frequency(rarest) ? lits.get(i) : rarest;
    }
    if (frequency(rarest) <= MAX_OCCURRENCES) {
      int signature = occurrences.signatureOf(ref);
      marks.set(lits, true);
      scan(rarest, ref, signature);
      scan(rarest ^ 1, ref, signature);
      marks.set(lits, false);
    }
  }

  private long successes() {
    return meter.get(Count.SUBSUMED) + meter.get(Count.STRENGTHENED);
  }

  private boolean isCandidate(int ref) {
    meter.work++;
    boolean candidate = arena.isIrredundant(ref) && arena.size(ref) <= MAX_SIZE;
    for (int i = 0; candidate && i < arena.size(ref); i++) {
      candidate = variables.is(arena.lit(ref, i) >> 1, Variables.TOUCHED);
    }
    return candidate;
  }

  private int frequency(int lit) {
    return occurrences.count(lit) + occurrences.count(lit ^ 1);
  }

  private void scan(int lit, int subsuming, int signature) {
    int size = occurrences.size(lit);
    meter.work += 2 + (size >> 2);
    for (int i = 0; i < size; i++) {
      if ((signature & ~occurrences.signature(lit, i)) == 0
          && occurrences.ref(lit, i) != subsuming) {
        compare(occurrences.ref(lit, i));
      }
    }
  }

  private void compare(int ref) {
    meter.work += 2;
    if (arena.is(ref, ClauseArena.GARBAGE) || arena.size(ref) < lits.size) {
      return;
    }
    meter.work += arena.size(ref) >> 1;
    int shared = 0;
    int negated = Variables.NONE;
    for (int i = 0, size = arena.size(ref); i < size; i++) {
      int lit = arena.lit(ref, i);
      if (marks.has(lit)) {
        shared++;
      } else if (marks.has(lit ^ 1)) {
        negated = lit;
      }
    }
    if (shared == lits.size) {
      occurrences.remove(ref);
      meter.count(Count.SUBSUMED);
    } else if (shared == lits.size - 1 && negated != Variables.NONE) {
      occurrences.strengthen(ref, negated);
      meter.count(Count.STRENGTHENED);
    }
  }
}

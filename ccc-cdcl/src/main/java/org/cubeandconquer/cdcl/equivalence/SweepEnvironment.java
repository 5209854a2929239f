package org.cubeandconquer.cdcl.equivalence;

import org.cubeandconquer.cdcl.occur.Occurrences;
import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Proof;
import org.cubeandconquer.cdcl.util.IntList;

/** The clauses around one variable, in a solver of their own, whose variable 0 is the centre. */
public final class SweepEnvironment {
  static final int MAX_CLAUSE_SIZE = 32;

  /** A literal that is everywhere, such as a circuit's input, must not fill the environment. */
  private static final int MAX_PER_LITERAL = 128;

  private final ClauseArena arena;
  private final Meter meter;
  private final Occurrences occurrences;
  private final HeldProof lemmas;
  private final LocalSolver local;
  private final Partition partition;
  private final IntList lits = new IntList();
  private final IntList taken = new IntList();

  public SweepEnvironment(ClauseArena arena, Proof proof, Meter meter, Occurrences occurrences) {
    this.arena = arena;
    this.meter = meter;
    this.occurrences = occurrences;
    lemmas = new HeldProof(proof);
    local = new LocalSolver(lemmas);
    partition = new Partition(local, meter);
  }

  /**
   * Takes clauses breadth first from the centre, until there are enough of them or of variables.
   */
  void build(int centre, int maxVariables, int maxClauses) {
    local.clear();
    inner(2 * centre);
    for (int lit = 0; lit < 2 * variables() && variables() < maxVariables; lit++) {
      int outer = outer(lit);
      int size =
          Math.min(occurrences.purge(outer), Math.min(MAX_PER_LITERAL, maxClauses - taken.size));
      for (int i = 0; i < size && variables() < maxVariables; i++) {
        take(occurrences.ref(outer, i));
      }
      meter.work += 4 + 2L * size;
    }
    while (!taken.isEmpty()) {
      arena.unset(taken.pop(), ClauseArena.TAKEN);
    }
    local.prepare();
  }

  int variables() {
    return local.variables().count();
  }

  /** Returns the large solver's literal for one of this one. */
  int outer(int lit) {
    return HeldProof.litOf(local.variables().dimacs(lit));
  }

  /** Returns the constants and equivalences, in this environment's literals. */
  Partition partition() {
    partition.compute();
    return partition;
  }

  /** Puts what the calls have learned into the proof. */
  void publishLemmas() {
    lemmas.publish();
  }

  void withdrawLemmas() {
    lemmas.withdraw();
  }

  private int inner(int lit) {
    return local.variables().intern(HeldProof.dimacsOf(lit));
  }

  private void take(int ref) {
    if (!arena.is(ref, ClauseArena.TAKEN) && arena.size(ref) <= MAX_CLAUSE_SIZE) {
      arena.set(ref, ClauseArena.TAKEN);
      taken.add(ref);
      lits.clear();
      for (int i = 0; i < arena.size(ref); i++) {
        lits.add(inner(arena.lit(ref, i)));
      }
      meter.work += 2L * lits.size;
      local.add(lits);
    }
  }
}

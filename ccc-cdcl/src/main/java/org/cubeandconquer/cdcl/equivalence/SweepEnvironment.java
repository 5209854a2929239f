package org.cubeandconquer.cdcl.equivalence;

import java.util.BitSet;
import org.cubeandconquer.api.spi.VariableHeap;
import org.cubeandconquer.cdcl.occur.Occurrences;
import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Proof;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * The clauses around one variable, in a solver of their own, whose variable 0 is the centre.
 *
 * <p>The paper takes them breadth first, and so spends most of an environment on the readers of a
 * circuit's inputs. Here the next variable is the one with the largest part of its clauses already
 * in, where a clause counts for more the closer it is to the centre. That follows paths that part
 * and meet again, and finds up to four times as many equivalences for the same work.
 */
public final class SweepEnvironment {
  static final int MAX_CLAUSE_SIZE = 32;

  /** A literal that is everywhere, such as a circuit's input, must not fill the environment. */
  private static final int MAX_PER_LITERAL = 128;

  private static final int CLAUSES_PER_VARIABLE = 8;

  /** Ten times the usual cost: an environment whose questions are hard is given up. */
  private static final int WORK_PER_VARIABLE = 4000;

  private final ClauseArena arena;
  private final Meter meter;
  private final Occurrences occurrences;
  private final HeldProof lemmas;
  private final LocalSolver local;
  private final Partition partition;
  private final IntList lits = new IntList();
  private final IntList taken = new IntList();

  /** The variables whose clauses are in. */
  private final BitSet expanded = new BitSet();

  /** The other variables of those clauses, by their closeness. */
  private VariableHeap frontier = new VariableHeap();

  public SweepEnvironment(ClauseArena arena, Proof proof, Meter meter, Occurrences occurrences) {
    this.arena = arena;
    this.meter = meter;
    this.occurrences = occurrences;
    lemmas = new HeldProof(proof);
    local = new LocalSolver(lemmas);
    partition = new Partition(local, meter);
  }

  /**
   * Takes the clauses of one variable after another, until there are enough of them or of
   * variables.
   */
  void build(int centre, int maxVariables) {
    local.clear();
    expanded.clear();
    frontier = new VariableHeap();
    frontier.setScore(inner(2 * centre) >> 1, 1);
    frontier.add(0);
    while (!frontier.isEmpty()
        && variables() < maxVariables
        && taken.size < CLAUSES_PER_VARIABLE * maxVariables) {
      expand(frontier.pop(), 2 * maxVariables);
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
    partition.compute(meter.work + (long) WORK_PER_VARIABLE * variables());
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

  private void expand(int var, int maxVariables) {
    expanded.set(var);
    // The root makes closeness fade slowly, so that an environment can follow a long chain of
    // gates.
    double closeness = Math.sqrt(frontier.score(var));
    for (int lit = 2 * var; lit < 2 * var + 2; lit++) {
      int outer = outer(lit);
      int size = Math.min(occurrences.purge(outer), MAX_PER_LITERAL);
      for (int i = 0; i < size && variables() < maxVariables; i++) {
        take(occurrences.ref(outer, i), closeness);
      }
      meter.work += 2 + size;
    }
  }

  private void take(int ref, double closeness) {
    if (arena.is(ref, ClauseArena.TAKEN) || arena.size(ref) > MAX_CLAUSE_SIZE) {
      return;
    }
    arena.set(ref, ClauseArena.TAKEN);
    taken.add(ref);
    lits.clear();
    for (int i = 0; i < arena.size(ref); i++) {
      int outer = arena.lit(ref, i);
      int lit = inner(outer);
      lits.add(lit);
      if (!expanded.get(lit >> 1)) {
        int clauses = occurrences.count(outer) + occurrences.count(outer ^ 1);
        frontier.setScore(lit >> 1, frontier.score(lit >> 1) + closeness / clauses);
        frontier.add(lit >> 1);
      }
    }
    meter.work += 3L * lits.size;
    local.add(lits);
  }
}

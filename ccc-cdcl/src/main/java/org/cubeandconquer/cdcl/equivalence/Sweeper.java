package org.cubeandconquer.cdcl.equivalence;

import org.cubeandconquer.cdcl.occur.Occurrences;
import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Clauses;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * SAT sweeping (Biere, Fazekas, Fleury and Froleyks, 2024): asks the clauses around a variable
 * which of their literals are constant or equivalent. The surroundings grow with each cycle.
 */
public final class Sweeper {
  private static final int FIRST_VARIABLES = 128;
  private static final int MAX_VARIABLES = 4096;

  /** This part of an environment, nearest to its centre, needs no environment of its own. */
  private static final int CORE_DIVISOR = 3;

  /** A run that finds nothing spends this part of its budget. */
  private static final int FIRST_DIVISOR = 2;

  /** Removing some part of the variables earns that part of so many budgets. */
  private static final int BUDGETS_FOR_ALL = 20;

  /**
   * The work that a success earns however many variables there are: a large miter is swept in one
   * run.
   */
  private static final int LEAST_REWARD = 15_000;

  private final Variables variables;
  private final ClauseArena arena;
  private final Clauses clauses;
  private final Meter meter;
  private final Occurrences occurrences;

  private final SweepEnvironment environment;

  private final IntList lits = new IntList();

  /** Variables next to a merge, where the next one is likely. */
  private final IntList promising = new IntList();

  private int maxVariables = FIRST_VARIABLES;
  private int cursor;

  public Sweeper(
      Variables variables,
      ClauseArena arena,
      Clauses clauses,
      Meter meter,
      Occurrences occurrences,
      SweepEnvironment environment) {
    this.variables = variables;
    this.arena = arena;
    this.clauses = clauses;
    this.meter = meter;
    this.occurrences = occurrences;
    this.environment = environment;
  }

  /** Goes on from where the last run ended, at most to the end of the cycle. */
  public void run(long budget) {
    long limit = meter.work + budget / FIRST_DIVISOR;
    long reward = Math.max(LEAST_REWARD, BUDGETS_FOR_ALL * budget / (variables.active() + 1));
    promising.clear();
    while (meter.below(limit) && occurrences.propagate()) {
      if (promising.isEmpty() && cursor == variables.count()) {
        cursor = 0;
        variables.unsetAll(Variables.SWEPT);
        maxVariables = Math.min(MAX_VARIABLES, 2 * maxVariables);
        return;
      }
      meter.work++;
      int var = promising.isEmpty() ? cursor++ : promising.pop();
      if (!variables.is(var, Variables.SWEPT)
          && occurrences.count(2 * var) + occurrences.count(2 * var + 1) > 0) {
        int found = sweep(var);
        meter.count(Count.SWEPT, found);
        limit += found * reward;
      }
    }
  }

  /** Returns the number of constants and equivalences that it found. */
  private int sweep(int centre) {
    environment.build(centre, maxVariables);
    for (int var = 0; var * CORE_DIVISOR < environment.variables(); var++) {
      variables.set(environment.outer(2 * var) >> 1, Variables.SWEPT);
    }
    Partition partition = environment.partition();
    int found = partition.constants.size + partition.pairs.size / 2;
    if (found > 0) {
      environment.publishLemmas();
      conclude(partition.constants, partition.pairs);
    }
    environment.withdrawLemmas();
    return found;
  }

  /** Rewrites at once, so that the next environments see one variable where there were two. */
  private void conclude(IntList constants, IntList pairs) {
    for (int i = 0; i < pairs.size; i++) {
      // Each literal of a pair implies the other.
      clauses.derive(
          lits.setTo(environment.outer(pairs.get(i)), environment.outer(pairs.get(i ^ 1)) ^ 1));
    }
    for (int i = 0; i < constants.size; i++) {
      lits.clear();
      lits.add(environment.outer(constants.get(i)));
      clauses.deriveShort(lits);
    }
    for (int i = 0; i < pairs.size && !clauses.refuted() && !meter.interrupted(); i += 2) {
      int kept = environment.outer(pairs.get(i));
      int replaced = environment.outer(pairs.get(i + 1));
      rewrite(replaced, kept);
      rewrite(replaced ^ 1, kept ^ 1);
    }
  }

  private void rewrite(int from, int to) {
    for (int i = occurrences.purge(from) - 1; i >= 0; i--) {
      int ref = occurrences.ref(from, i);
      if (arena.size(ref) > SweepEnvironment.MAX_CLAUSE_SIZE) {
        // No environment takes it, and substitution rewrites it once for all pairs.
        continue;
      }
      arena.copy(ref, lits);
      lits.data[lits.indexOf(from)] = to;
      if (occurrences.deriveNormalized(lits)) {
        for (int k = 0; k < lits.size; k++) {
          variables.unset(lits.get(k) >> 1, Variables.SWEPT);
          promising.add(lits.get(k) >> 1);
        }
      }
      occurrences.remove(ref);
    }
  }
}

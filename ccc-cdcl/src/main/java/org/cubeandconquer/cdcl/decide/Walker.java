package org.cubeandconquer.cdcl.decide;

import java.util.SplittableRandom;
import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.state.Watches;
import org.cubeandconquer.cdcl.util.IntList;

/** Improves the saved phases by local search: probSAT (Balint and Schöning, 2012). */
final class Walker {
  private static final int MAX_BREAKS = 64;

  /** The base of the exponential that works best, by the clauses' mean size. */
  private static final double[] BASES = {2, 2, 2, 2.5, 2.85, 3.7, 5.1, 7.4};

  private final Variables variables;
  private final Trail trail;
  private final ClauseArena arena;
  private final Watches watches;
  private final Meter meter;
  private final Phases phases;
  private final SplittableRandom random;

  Walker(State state, Phases phases, SplittableRandom random) {
    variables = state.variables;
    trail = state.trail;
    arena = state.arena;
    watches = state.watches;
    meter = state.meter;
    this.phases = phases;
    this.random = random;
  }

  /** Walks over the variables that have no value, unless the budget would not repay the set-up. */
  boolean walk(long budget) {
    if (budget <= arena.end / 4) {
      return false;
    }
    WalkClauses clauses = new WalkClauses(variables, trail, arena, watches, meter);
    if (clauses.fill() && clauses.count() > 0) {
      new Walk(clauses).run(meter.work + budget);
    }
    return true;
  }

  private final class Walk {
    private final WalkClauses clauses;
    private final int[] trueCounts;

    /** The XOR of each clause's true variables: the one that matters when there is only one. */
    private final int[] trueVars;

    /** How many clauses each variable satisfies alone. */
    private final int[] breaks = new int[variables.count()];

    private final int[] places;
    private final IntList broken = new IntList();
    private final double[] weights = new double[MAX_BREAKS + 1];

    Walk(WalkClauses clauses) {
      this.clauses = clauses;
      trueCounts = new int[clauses.count()];
      trueVars = new int[clauses.count()];
      places = new int[clauses.count()];
      int meanSize = Math.round((float) clauses.lits.size / clauses.count());
      double base = BASES[Math.min(meanSize, BASES.length - 1)];
      weights[0] = 1;
      for (int i = 1; i <= MAX_BREAKS; i++) {
        weights[i] = weights[i - 1] / base;
      }
    }

    void run(long limit) {
      for (int clause = 0; clause < clauses.count(); clause++) {
        places[clause] = clause;
        broken.add(clause);
      }
      for (int var = 0; var < breaks.length && !meter.interrupted(); var++) {
        makeTrue(phases.choose(var, false));
      }
      IntList sinceBest = new IntList();
      int fewest = broken.size;
      while (!broken.isEmpty() && meter.below(limit)) {
        int lit = pick(broken.get(random.nextInt(broken.size)));
        makeTrue(lit);
        makeFalse(lit ^ 1);
        meter.count(Count.FLIPS);
        sinceBest.add(lit);
        if (broken.size < fewest) {
          fewest = broken.size;
          for (int i = 0; i < sinceBest.size; i++) {
            phases.save(sinceBest.get(i));
          }
          sinceBest.clear();
        }
      }
    }

    private int pick(int clause) {
      int at = clauses.starts.get(clause);
      int last = clauses.starts.get(clause + 1) - 1;
      meter.work += 4 + last - at;
      double sum = 0;
      for (int i = at; i <= last; i++) {
        sum += weight(i);
      }
      for (double left = sum * random.nextDouble() - weight(at); left > 0 && at < last; ) {
        left -= weight(++at);
      }
      return clauses.lits.get(at);
    }

    private double weight(int at) {
      return weights[Math.min(MAX_BREAKS, breaks[clauses.lits.get(at) >> 1])];
    }

    private void makeTrue(int lit) {
      meter.work += 1 + (clauses.heads[lit + 1] - clauses.heads[lit]) / 2;
      for (int at = clauses.heads[lit]; at < clauses.heads[lit + 1]; at++) {
        int clause = clauses.occurrences[at];
        int before = trueCounts[clause]++;
        if (before == 0) {
          int moved = broken.pop();
          broken.data[places[clause]] = moved;
          places[moved] = places[clause];
          breaks[lit >> 1]++;
        } else if (before == 1) {
          breaks[trueVars[clause]]--;
        }
        trueVars[clause] ^= lit >> 1;
      }
    }

    private void makeFalse(int lit) {
      meter.work += 1 + (clauses.heads[lit + 1] - clauses.heads[lit]) / 2;
      for (int at = clauses.heads[lit]; at < clauses.heads[lit + 1]; at++) {
        int clause = clauses.occurrences[at];
        int after = --trueCounts[clause];
        trueVars[clause] ^= lit >> 1;
        if (after == 0) {
          places[clause] = broken.size;
          broken.add(clause);
          breaks[lit >> 1]--;
        } else if (after == 1) {
          breaks[trueVars[clause]]++;
        }
      }
    }
  }
}

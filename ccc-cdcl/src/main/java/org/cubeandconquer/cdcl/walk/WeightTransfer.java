package org.cubeandconquer.cdcl.walk;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * Makes the flip that lowers the weight of the false clauses most. If there is none, each false
 * clause takes weight from its heaviest true neighbour. It is at its best on combinatorial
 * formulas. The method is DDFW (Ishtaiwi, Thornton, Sattar and Pham, 2005), with the rule and the
 * constants of TaSSAT (Chowdhury, Codel and Heule, 2024).
 */
public final class WeightTransfer extends Walker {
  /** Fine enough for the parts below, and small enough that sums of weights fit an int. */
  private static final int FIRST_WEIGHT = 200;

  // A clause gives these parts of its own weight and of the first, or all if it has just the first.
  private static final double PART_OF_OWN = 0.075;
  private static final double PART_OF_FIRST = 0.175;

  /** How often the giver is any true clause, and no neighbour. */
  private static final double RANDOM_GIVERS = 0.1;

  private static final int RANDOM_TRIES = 100;
  private static final int NONE = -1;

  private final WalkClauses clauses;
  private final SplittableRandom random;

  /** By variable, during a step: the weight of the false clauses that it is in. */
  private final int[] makes;

  private final IntList candidates = new IntList();

  // Each false clause takes weight in a step of its own, since one may neighbour all others.
  private int takers;
  private int nextTaker;

  /** Starts from some values. */
  public WeightTransfer(WalkClauses clauses, IntPredicate values, SplittableRandom random) {
    super(new WalkAssignment(clauses, values, FIRST_WEIGHT));
    this.clauses = clauses;
    this.random = random;
    makes = new int[clauses.variables() + 1];
  }

  @Override
  void step() {
    if (nextTaker < takers) {
      takeWeight(assignment.broken.get(nextTaker++));
      return;
    }
    int lit = bestFlip();
    if (lit != NONE) {
      assignment.flip(lit);
    } else {
      nextTaker = 0;
      takers = assignment.broken.size;
    }
  }

  private int bestFlip() {
    for (int i = 0; i < assignment.broken.size; i++) {
      addCandidates(assignment.broken.get(i));
    }
    int best = NONE;
    int bestGain = 0;
    while (!candidates.isEmpty()) {
      int lit = candidates.pop();
      int gain = makes[lit >> 1] - assignment.breaks[lit >> 1];
      makes[lit >> 1] = 0;
      if (gain > bestGain) {
        best = lit;
        bestGain = gain;
      }
    }
    return best;
  }

  private void addCandidates(int clause) {
    int weight = assignment.weight(clause);
    int end = clauses.starts.get(clause + 1);
    assignment.work += 1 + (end - clauses.starts.get(clause)) / 2;
    for (int at = clauses.starts.get(clause); at < end; at++) {
      int lit = clauses.lits.get(at);
      if (makes[lit >> 1] == 0) {
        candidates.add(lit);
      }
      makes[lit >> 1] += weight;
    }
  }

  private void takeWeight(int taker) {
    int giver = random.nextDouble() < RANDOM_GIVERS ? NONE : heaviestNeighbour(taker);
    for (int i = 0; giver == NONE && i < RANDOM_TRIES; i++) {
      int any = random.nextInt(clauses.count());
      giver = assignment.weightIfTrue(any) >= FIRST_WEIGHT ? any : NONE;
      assignment.work += 2;
    }
    if (giver != NONE) {
      int own = assignment.weight(giver);
      int amount =
          own == FIRST_WEIGHT ? own : (int) (PART_OF_OWN * own + PART_OF_FIRST * FIRST_WEIGHT);
      assignment.addWeight(giver, -amount);
      assignment.addWeight(taker, amount);
    }
  }

  /** Returns the heaviest true clause that shares a literal, if it has the first weight or more. */
  private int heaviestNeighbour(int clause) {
    int heaviest = NONE;
    int most = FIRST_WEIGHT - 1;
    for (int i = clauses.starts.get(clause); i < clauses.starts.get(clause + 1); i++) {
      int lit = clauses.lits.get(i);
      int end = clauses.heads[lit + 1];
      assignment.work += 1 + (end - clauses.heads[lit]) / 4;
      for (int at = clauses.heads[lit]; at < end; at++) {
        int weight = assignment.weightIfTrue(clauses.occurrences[at]);
        if (weight > most) {
          heaviest = clauses.occurrences[at];
          most = weight;
        }
      }
    }
    return heaviest;
  }
}

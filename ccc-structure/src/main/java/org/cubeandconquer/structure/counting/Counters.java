package org.cubeandconquer.structure.counting;

import java.util.ArrayList;
import java.util.List;
import org.cubeandconquer.structure.clauses.Assignment;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.GrowingInts;
import org.cubeandconquer.structure.sum.Constraint;
import org.cubeandconquer.structure.sum.SumProof;

/**
 * Finds at-most-k constraints behind sequential counters, totalizers and sorting networks. These
 * have clauses of up to three literals, so a variable of no longer clause is taken for a helper.
 * The inputs of connected helpers are a constraint if every k of them falsify the rest by
 * propagation. The encodings are those of Sinz (2005), Bailleux and Boufkhad (2003), and Eén and
 * Sörensson (2006).
 */
final class Counters {
  private static final int MAX_HELPER_CLAUSE = 3;

  /** The check takes a propagation for every k inputs. */
  private static final int MAX_BOUND = 4;

  private final ClauseSet clauses;
  private final int[] widths;
  private final Effort effort;
  private final Assignment probe;

  /** By variable: the first helper of the last circuit that reached it. */
  private final int[] reachedFrom;

  Counters(ClauseSet clauses, int[] widths, Effort effort) {
    this.clauses = clauses;
    this.widths = widths;
    this.effort = effort;
    probe = new Assignment(clauses, effort);
    reachedFrom = new int[clauses.litBound() / 2];
  }

  List<Constraint> find() {
    List<Constraint> found = new ArrayList<>();
    for (int lit = 2; lit < clauses.litBound() && effort.remains(); lit += 2) {
      effort.pass(1);
      if (isHelper(lit) && reachedFrom[lit >> 1] == 0) {
        long start = effort.charged();
        int[] inputs = inputsAround(lit);
        int bound = inputs.length > SumProof.MAX_PREMISE ? 0 : firstBound(inputs);
        if (bound > 1 && bound + 1 < inputs.length && isAtMost(bound, inputs, 0)) {
          found.add(Constraint.atMost(bound, inputs));
          effort.refundSince(start);
        }
      }
    }
    return found;
  }

  private boolean isHelper(int lit) {
    return Math.max(widths[lit], widths[lit ^ 1]) <= MAX_HELPER_CLAUSE;
  }

  private int[] inputsAround(int first) {
    GrowingInts inputs = new GrowingInts();
    GrowingInts pending = new GrowingInts();
    reachedFrom[first >> 1] = first;
    pending.add(first);
    pending.add(first ^ 1);
    while (!pending.isEmpty() && inputs.size() <= SumProof.MAX_PREMISE && effort.remains()) {
      for (int index : clauses.containing(pending.pop())) {
        effort.spend(2 * MAX_HELPER_CLAUSE);
        for (int lit : clauses.get(index)) {
          if (reachedFrom[lit >> 1] != first) {
            reachedFrom[lit >> 1] = first;
            if (isHelper(lit)) {
              pending.add(lit);
              pending.add(lit ^ 1);
            } else {
              inputs.add(widths[lit] > widths[lit ^ 1] ? lit : lit ^ 1);
            }
          }
        }
      }
    }
    return inputs.toArray();
  }

  /** Returns how many of the first inputs can be true together, or 0 if that is too many. */
  private int firstBound(int[] inputs) {
    int count = 0;
    while (count <= MAX_BOUND && count < inputs.length && probe.assume(inputs[count])) {
      count++;
    }
    probe.backtrack(0);
    return count > MAX_BOUND ? 0 : count;
  }

  /** Returns whether any more than so many inputs from an index on propagate to a conflict. */
  private boolean isAtMost(int bound, int[] inputs, int from) {
    boolean holds = bound >= 0 && effort.remains();
    int size = probe.size();
    for (int i = from; holds && i < inputs.length; i++) {
      long start = effort.charged();
      holds = !probe.assume(inputs[i]) || isAtMost(bound - 1, inputs, i + 1);
      if (holds && bound > 0) {
        effort.refundSince(start);
      }
      probe.backtrack(size);
    }
    return holds;
  }
}

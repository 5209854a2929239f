package org.cubeandconquer.structure.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.sum.Constraint;

/** Orders the summands of a proof, whose size is that of the diagrams of all partial sums. */
final class SumOrder {
  private final Effort effort;

  SumOrder(Effort effort) {
    this.effort = effort;
  }

  /**
   * Returns the cheaper of two orders, or no summands if both need more than so many nodes. Demands
   * first keeps the bound low, which suits a dense network. Cancelling early keeps the sums short,
   * which suits a sparse one.
   */
  List<Constraint> cheapest(List<Constraint> demandsFirst, int litBound, long most) {
    List<Constraint> sweep = cancellingEarly(demandsFirst, litBound);
    long plain = nodes(demandsFirst, most);
    long swept = nodes(sweep, most);
    if (Math.min(plain, swept) > most) {
      return List.of();
    }
    return swept < plain ? sweep : demandsFirst;
  }

  /** Returns about how many nodes the proof defines, or some number above the most. */
  private long nodes(List<Constraint> summands, long most) {
    Constraint sum = Constraint.atLeast(0, new int[0]);
    long nodes = 0;
    for (int i = 0; i < summands.size() && nodes <= most; i++) {
      sum = sum.plus(summands.get(i));
      effort.pass(sum.size());
      nodes += sum.nodes() + summands.get(i).nodes();
    }
    return nodes;
  }

  private List<Constraint> cancellingEarly(List<Constraint> summands, int litBound) {
    int[] owners = new int[litBound];
    Arrays.fill(owners, -1);
    int[] growth = new int[summands.size()];
    for (int index = 0; index < growth.length; index++) {
      growth[index] = summands.get(index).size();
      for (int lit : summands.get(index).lits()) {
        owners[lit] = index;
      }
    }
    // Ties go to the summand that has waited longest, so that the sweep has one front.
    Set<Integer> waiting = new LinkedHashSet<>();
    BitSet added = new BitSet();
    List<Constraint> order = new ArrayList<>();
    while (order.size() < growth.length) {
      effort.pass(1 + 4L * waiting.size());
      int best = -1;
      for (int index : waiting) {
        best = best < 0 || growth[index] < growth[best] ? index : best;
      }
      best = best < 0 ? added.nextClearBit(0) : best;
      waiting.remove(best);
      added.set(best);
      order.add(summands.get(best));
      for (int lit : summands.get(best).lits()) {
        int other = owners[lit ^ 1];
        if (other >= 0 && !added.get(other)) {
          growth[other] -= 2;
          waiting.add(other);
        }
      }
    }
    return order;
  }
}

package org.cubeandconquer.optimize.cores;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The cores that one solver has found in all calls, each as the assumptions that failed together.
 * Clauses only grow, so they fail again, whatever the objective.
 */
public final class KnownCores {
  /** Each call looks at all of them, so it keeps no more than so many literals. */
  private static final int MOST_LITERALS = 1_000_000;

  private final List<int[]> cores = new ArrayList<>();
  private int literals;

  /** Keeps a core, unless it leans on the guard of one call. */
  void add(int[] failed, int guard) {
    if (!Ints.contains(failed, guard) && literals < MOST_LITERALS) {
      cores.add(failed);
      literals += failed.length;
    }
  }

  /** Hands on those whose assumptions are all a call's, or negations of its open terms. */
  void forEachThatFits(int[] assumed, Reformulation cost, Consumer<int[]> taker) {
    Set<Integer> given = new HashSet<>(Ints.asList(assumed));
    List<Reformulation.Term> terms = cost.terms;
    int withLiterals = 0;
    for (int[] failed : cores) {
      for (; withLiterals < terms.size(); withLiterals++) {
        cost.literalOf(terms.get(withLiterals));
      }
      if (fits(failed, given, cost)) {
        taker.accept(failed);
      }
    }
  }

  private static boolean fits(int[] failed, Set<Integer> given, Reformulation cost) {
    for (int literal : failed) {
      Reformulation.Term term = cost.termOf(-literal);
      if (!given.contains(literal) && (term == null || !term.isOpen())) {
        return false;
      }
    }
    return true;
  }
}

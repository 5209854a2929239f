package org.cubeandconquer.api.spi;

import org.cubeandconquer.api.Statistics;

/**
 * Says which variable to split on: it names one, or it scores those that lookahead has probed. A
 * bad choice or score can cost time but never changes an answer.
 */
@FunctionalInterface
public interface SplitHeuristic {
  /** Returns how much a literal reduces the formula: 0 or more. */
  double reduction(Probe probe);

  /**
   * Returns a variable's score. The default favours two branches that both reduce the formula. Its
   * form and its factor are those of Freeman's POSIT, which march uses too.
   */
  default double score(int variable, double positiveReduction, double negativeReduction) {
    return 1024 * positiveReduction * negativeReduction + positiveReduction + negativeReduction;
  }

  /** Returns a factor, 0 or more, on a variable's claim to be probed. It is asked once for each. */
  default double priority(int variable) {
    return 1;
  }

  /**
   * Names the variable to split a node on, or returns 0 to leave that to the solver. One for which
   * {@link SplitView#canSplit} is false counts as 0.
   *
   * <p>It is asked before the node is probed, and again if probing assigns the variable that was to
   * be split on. Nodes come in any order. After 0, the solver splits on the best score, or searches
   * a small subtree to its end without asking again. A plugin's lookahead solver may never ask.
   */
  default int choose(SplitView node) {
    return 0;
  }

  /**
   * Returns its own counts so far, under names that start with {@code split.}. They join those of
   * each lookahead solver that uses it, so a heuristic that several threads share should report
   * none.
   */
  default Statistics statistics() {
    return Statistics.EMPTY;
  }
}

package org.cubeandconquer.lookahead.split;

import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.SplitHeuristic;
import org.cubeandconquer.api.spi.SplitProvider;

/** Chooses a split heuristic from the shape of the formula. */
public final class AutoSplit implements SplitProvider {
  /** Gates give a variable few occurrences; a combinatorial formula gives it many. */
  private static final int MOST_OCCURRENCES = 40;

  /** Gates mix binary clauses with longer ones. */
  private static final double LEAST_BINARY_FRACTION = 0.05;

  private static final double MOST_BINARY_FRACTION = 0.75;

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "Chooses a split heuristic from the shape of the formula.";
  }

  @Override
  public SplitHeuristic create(Survey survey, Context context) {
    SplitProvider choice =
        isLikeACircuit(survey.formula()) ? new AssignedVariablesSplit() : new NewClausesSplit();
    return choice.create(survey, context);
  }

  static boolean isLikeACircuit(Formula formula) {
    int binaries = 0;
    for (int clause = 0; clause < formula.clauses(); clause++) {
      binaries += formula.size(clause) == 2 ? 1 : 0;
    }
    return formula.literals() <= (long) MOST_OCCURRENCES * formula.maxUsedVariable()
        && binaries >= LEAST_BINARY_FRACTION * formula.clauses()
        && binaries <= MOST_BINARY_FRACTION * formula.clauses();
  }
}

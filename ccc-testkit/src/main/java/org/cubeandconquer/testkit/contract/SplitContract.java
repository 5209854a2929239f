package org.cubeandconquer.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.spi.Probe;
import org.cubeandconquer.api.spi.SplitHeuristic;
import org.cubeandconquer.api.spi.SplitProvider;
import org.junit.jupiter.api.Test;

/** The contract of a {@link SplitProvider}: scores that are numbers, and that repeat. */
public abstract class SplitContract extends ProviderContract<SplitProvider> {
  /** Tests these providers or, if none is given, all that are registered. */
  protected SplitContract(SplitProvider... providers) {
    super(SplitProvider.class, List.of(providers));
  }

  @Test
  void scoresEveryVariable() {
    repeats(
        100,
        (provider, context, random) -> {
          Formula formula = random.nextInt(20) == 0 ? Formula.of() : Oracle.formula(random);
          SplitHeuristic heuristic = provider.create(new Surveyed(formula), context);
          List<Double> answers = new ArrayList<>();
          for (int variable = 1; variable <= formula.maxUsedVariable(); variable++) {
            double priority = amount(heuristic.priority(variable), "the priority of " + variable);
            double positive = reduction(heuristic, variable, formula, random);
            double negative = reduction(heuristic, -variable, formula, random);
            double score = heuristic.score(variable, positive, negative);
            assertFalse(
                Double.isNaN(score), "the score of " + positive + " and " + negative + " is NaN");
            answers.addAll(List.of(priority, positive, negative, score));
          }
          return answers;
        });
  }

  private static double reduction(
      SplitHeuristic heuristic, int literal, Formula formula, Random random) {
    Probe probe =
        random.nextInt(4) == 0
            ? new Probed(literal, 1, 0)
            : new Probed(literal, 1 + random.nextInt(formula.variables()), random.nextDouble(100));
    return amount(heuristic.reduction(probe), "the reduction of " + probe);
  }

  private static double amount(double value, String name) {
    assertTrue(value >= 0 && Double.isFinite(value), name + " must be 0 or more, not " + value);
    return value;
  }

  private record Probed(int literal, int assignedVariables, double weightedNewClauses)
      implements Probe {}

  private record Surveyed(Formula formula) implements SplitProvider.Survey {
    @Override
    public double conflictShare(int variable) {
      return variable % 5 / 4.0;
    }
  }
}

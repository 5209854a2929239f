package org.cubeandconquer.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.spi.Probe;
import org.cubeandconquer.api.spi.SplitHeuristic;
import org.cubeandconquer.api.spi.SplitProvider;
import org.cubeandconquer.api.spi.SplitView;
import org.junit.jupiter.api.Test;

/**
 * The contract of a {@link SplitProvider}: scores that are numbers, choices that can be split on,
 * well-named counts, and all of these the same in a second run.
 */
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
          Formula formula = formula(random);
          SplitHeuristic heuristic = provider.create(new Surveyed(formula), context);
          List<Object> answers = new ArrayList<>();
          for (int variable = 1; variable <= formula.maxUsedVariable(); variable++) {
            answers.add(amount(heuristic.priority(variable), "the priority of " + variable));
          }
          for (int visit = 0; visit < 4; visit++) {
            Viewed node = Viewed.random(formula, visit == 0 ? 0 : 8, random);
            answers.add(choice(heuristic, node));
            for (int variable : node.splittable()) {
              double positive = reduction(heuristic, variable, node, random);
              double negative = reduction(heuristic, -variable, node, random);
              double score = heuristic.score(variable, positive, negative);
              assertFalse(
                  Double.isNaN(score), "the score of " + positive + " and " + negative + " is NaN");
              answers.addAll(List.of(positive, negative, score));
            }
          }
          return answers;
        });
  }

  @Test
  void choosesAndCountsAtAnyNode() {
    repeats(
        100,
        (provider, context, random) -> {
          Formula formula = formula(random);
          SplitHeuristic heuristic = provider.create(new Surveyed(formula), context);
          List<Object> answers = new ArrayList<>(List.of(countNames(heuristic)));
          for (int visit = 0; visit < 20; visit++) {
            answers.add(choice(heuristic, Viewed.random(formula, visit, random)));
          }
          answers.add(countNames(heuristic));
          return answers;
        });
  }

  private static Formula formula(Random random) {
    return random.nextInt(20) == 0 ? Formula.of() : Oracle.formula(random);
  }

  private static int choice(SplitHeuristic heuristic, Viewed node) {
    int variable = heuristic.choose(node);
    assertTrue(
        variable == 0 || node.canSplit(variable),
        () -> "it chose " + variable + ", for which canSplit is false, at " + node);
    return variable;
  }

  /** The values need not repeat: one may be a time. */
  private static List<String> countNames(SplitHeuristic heuristic) {
    List<String> names = heuristic.statistics().names();
    for (String name : names) {
      assertTrue(
          name.matches("split\\.[a-z0-9]+([.-][a-z0-9]+)*"),
          "name a count like 'split.mine.some-words', unlike '" + name + "'");
    }
    return names;
  }

  private static double reduction(
      SplitHeuristic heuristic, int literal, Viewed node, Random random) {
    int assigned = 1 + random.nextInt(node.splittable().size());
    Probe probe =
        random.nextInt(4) == 0
            ? new Probed(literal, 1, 0, node.cube())
            : new Probed(literal, assigned, random.nextDouble(100), node.cube());
    return amount(heuristic.reduction(probe), "the reduction of " + probe);
  }

  private static double amount(double value, String name) {
    assertTrue(value >= 0 && Double.isFinite(value), name + " must be 0 or more, not " + value);
    return value;
  }

  private record Probed(int literal, int assignedVariables, double weightedNewClauses, Cube cube)
      implements Probe {}

  private record Viewed(Cube cube, Set<Integer> implied, Set<Integer> splittable)
      implements SplitView {
    /**
     * Returns a node of at most a depth. As under a given cube, the path may have variables that
     * the formula lacks; and as under {@code --split-vars}, few or none may be splittable.
     */
    static Viewed random(Formula formula, int mostDepth, Random random) {
      List<Integer> open = new ArrayList<>();
      IntStream.rangeClosed(1, formula.maxUsedVariable() + 2).forEach(open::add);
      Collections.shuffle(open, random);
      int[] path = new int[random.nextInt(1 + Math.min(mostDepth, open.size()))];
      for (int i = 0; i < path.length; i++) {
        path[i] = random.nextBoolean() ? open.get(i) : -open.get(i);
      }
      Viewed node = new Viewed(Cube.of(path), new TreeSet<>(), new TreeSet<>());
      double allowed = random.nextBoolean() ? 1 : random.nextInt(3) / 4.0;
      for (int variable : open.subList(path.length, open.size())) {
        if (variable > formula.maxUsedVariable()) {
          continue;
        }
        if (random.nextInt(5) == 0) {
          node.implied.add(random.nextBoolean() ? variable : -variable);
        } else if (random.nextDouble() < allowed) {
          node.splittable.add(variable);
        }
      }
      return node;
    }

    @Override
    public boolean isTrue(int literal) {
      return cube.contains(literal) || implied.contains(literal);
    }

    @Override
    public boolean canSplit(int variable) {
      return splittable.contains(variable);
    }
  }

  private record Surveyed(Formula formula) implements SplitProvider.Survey {
    @Override
    public double conflictShare(int variable) {
      return variable % 5 / 4.0;
    }
  }
}

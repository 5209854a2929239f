package org.cubeandconquer.lookahead;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.api.spi.LookaheadSolver;
import org.cubeandconquer.api.spi.Probe;
import org.cubeandconquer.api.spi.SplitHeuristic;
import org.cubeandconquer.api.spi.SplitView;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;

/** A split heuristic that looks at the node, and names its variable. */
class NamedSplitTest {
  private static final Formula LOOSE = Formulas.uniform(3, 1000, 3000, new Random(1));

  private final Set<Cube> probedUnder = new HashSet<>();
  private long asked;

  @Test
  void seesThePathAndWhatItImplies() {
    Formula formula =
        Formula.of(
            new int[] {10}, new int[] {-30, 40}, new int[] {-40, -50}, new int[] {60, 70, 80, 90});
    Cube path = Cube.of(-999, 30);
    ToIntFunction<SplitView> choice =
        node -> {
          assertEquals(path, node.cube());
          assertEquals(2, node.depth());
          assertEquals(List.of(-999, -50, 10, 30, 40), matching(node::isTrue));
          assertEquals(List.of(60, 80, 90), matching(node::canSplit));
          return 80;
        };
    LookaheadSolver solver = solver(formula, choice, v -> v != 70, Context.DEFAULT);
    IntStream.of(path.toArray()).forEach(solver::descend);
    assertEquals(80, variable(solver.examine(Limits.NONE)));
    assertEquals(Set.of(path), probedUnder);
    assertEquals(1, solver.statistics().require("split.asked"));
    assertEquals(1, solver.statistics().require("lookahead.named-splits"));
  }

  @Test
  void anyVariableCanBeNamedWhateverItsRank() {
    Trials.run(
        30,
        random -> {
          int named = Math.abs(LOOSE.literal(random.nextInt(LOOSE.clauses()), 0));
          LookaheadSolver solver = solver(LOOSE, node -> named, v -> true, Context.DEFAULT);
          assertEquals(named, variable(solver.examine(Limits.NONE)));
          assertEquals(named, variable(solver.examine(v -> v == named ? 1e-9 : 1, Limits.NONE)));
        });
  }

  @Test
  void aVariableThatWillNotDoLeavesTheChoiceToTheScores() {
    int usual = splitUnderOne(0, 0);
    for (int bad : new int[] {1, 2, -3, 1001, Integer.MAX_VALUE, Integer.MIN_VALUE}) {
      assertEquals(usual, splitUnderOne(bad, 1));
    }
  }

  @Test
  void isAskedAgainWhenProbingAssignsItsVariable() {
    Formula formula = Formula.of(new int[] {1, 2}, new int[] {1, -2}, new int[] {3, 4, 5});
    LookaheadSolver solver =
        solver(formula, node -> node.isTrue(1) ? 4 : 1, v -> true, Context.DEFAULT);
    assertEquals(4, variable(solver.examine(Limits.NONE)));
    assertEquals(2, asked);
  }

  @Test
  void aNodeWithANamedVariableIsNotSearchedOutright() {
    assertTrue(subtreesSearched(node -> 0) > 0);
    assertEquals(0, subtreesSearched(node -> matching(node::canSplit).get(0)));
  }

  private int splitUnderOne(int named, long ignored) {
    LookaheadSolver solver = solver(LOOSE, node -> named, v -> v != 2, Context.DEFAULT);
    solver.descend(1);
    int variable = variable(solver.examine(Limits.NONE));
    assertEquals(ignored, solver.statistics().require("lookahead.ignored-choices"));
    return variable;
  }

  private long subtreesSearched(ToIntFunction<SplitView> choice) {
    Context eager = Context.DEFAULT.with(StandardLookahead.SUBTREE_SIZE, 20);
    LookaheadSolver solver = solver(Formulas.pigeonhole(7), choice, v -> true, eager);
    refute(solver);
    return solver.statistics().require("lookahead.exhaustive-refutations");
  }

  private static void refute(LookaheadSolver solver) {
    Finding finding = solver.examine(Limits.NONE);
    assertFalse(finding instanceof Finding.Satisfied);
    if (finding instanceof Finding.Split split) {
      for (int literal : new int[] {split.variable(), -split.variable()}) {
        solver.descend(literal);
        refute(solver);
        solver.backtrack(solver.depth() - 1);
      }
    }
  }

  private static List<Integer> matching(IntPredicate test) {
    return IntStream.rangeClosed(-1000, 1000).filter(test).boxed().toList();
  }

  private static int variable(Finding finding) {
    return assertInstanceOf(Finding.Split.class, finding).variable();
  }

  private LookaheadSolver solver(
      Formula formula, ToIntFunction<SplitView> choice, IntPredicate splittable, Context context) {
    SplitHeuristic heuristic =
        new SplitHeuristic() {
          @Override
          public double reduction(Probe probe) {
            probedUnder.add(probe.cube());
            return probe.weightedNewClauses();
          }

          @Override
          public int choose(SplitView node) {
            asked++;
            return choice.applyAsInt(node);
          }

          @Override
          public Statistics statistics() {
            return Statistics.EMPTY.plus("split.asked", asked);
          }
        };
    return new StandardLookahead().create(formula, heuristic, splittable, context);
  }
}

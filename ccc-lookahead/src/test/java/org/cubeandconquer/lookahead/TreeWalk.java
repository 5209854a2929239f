package org.cubeandconquer.lookahead;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.ServiceLoader;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.api.spi.LookaheadProvider;
import org.cubeandconquer.api.spi.LookaheadSolver;
import org.cubeandconquer.api.spi.Probe;
import org.cubeandconquer.api.spi.SplitHeuristic;
import org.cubeandconquer.api.spi.SplitProvider;
import org.cubeandconquer.api.spi.SplitView;
import org.cubeandconquer.testkit.CheckedProof;
import org.cubeandconquer.testkit.RandomOptions;

/** Walks a tree as the engine does, and checks every finding against the formula and the proof. */
final class TreeWalk {
  final CheckedProof proof;
  final LookaheadSolver solver;
  private final Formula formula;
  private final List<Integer> path = new ArrayList<>();
  private final Limits limits;

  /** Draws the heuristic, the options and the limits. */
  TreeWalk(Formula formula, Random random) {
    this.formula = formula;
    proof = new CheckedProof(formula);
    LookaheadProvider provider = new StandardLookahead();
    Context context = RandomOptions.context(provider, random).withProof(proof);
    solver = provider.create(formula, heuristic(formula, random), variable -> true, context);
    limits = random.nextBoolean() ? Limits.NONE : Limits.NONE.withWork(random.nextInt(100));
  }

  private static SplitHeuristic heuristic(Formula formula, Random random) {
    List<SplitProvider> providers = new ArrayList<>();
    ServiceLoader.load(SplitProvider.class).forEach(providers::add);
    int choice = random.nextInt(providers.size() + 1);
    if (choice < providers.size()) {
      return providers.get(choice).create(new FixedSurvey(formula), Context.DEFAULT);
    }
    double[] bad = {Double.NaN, -1, 0, Double.POSITIVE_INFINITY, 1};
    return new SplitHeuristic() {
      @Override
      public double reduction(Probe probe) {
        return bad[Math.floorMod(probe.literal(), bad.length)];
      }

      @Override
      public double priority(int variable) {
        return bad[variable % bad.length];
      }

      @Override
      public int choose(SplitView node) {
        return switch (random.nextInt(4)) {
          case 0 -> 0;
          case 1 -> random.nextBoolean() ? Integer.MIN_VALUE : random.nextInt();
          default -> random.nextInt(-2, formula.variables() + 3);
        };
      }
    };
  }

  Cube cube() {
    return Cube.of(path.stream().mapToInt(literal -> literal).toArray());
  }

  void descend(int literal) {
    solver.descend(literal);
    path.add(literal);
  }

  void backtrack(int depth) {
    solver.backtrack(depth);
    path.subList(depth, path.size()).clear();
  }

  Finding examine() {
    Finding finding = solver.examine(limits);
    while (finding instanceof Finding.Stopped) {
      finding = solver.examine(limits);
    }
    assertEquals(path.size(), solver.depth());
    if (finding instanceof Finding.Satisfied satisfied) {
      assertEquals(OptionalInt.empty(), formula.firstFalsified(satisfied.model()));
      assertTrue(satisfied.model().satisfies(cube()));
    } else if (finding instanceof Finding.Split split) {
      assertFalse(path.contains(split.variable()) || path.contains(-split.variable()));
      assertTrue(split.implied() >= 0 && split.implied() < split.freeAtRoot());
    } else {
      assertInstanceOf(Finding.Refuted.class, finding);
      assertTrue(proof.implies(cube().negation()));
    }
    return finding;
  }

  /** Returns whether the current node has a model; if not, logs its negated path. */
  boolean solve() {
    if (examine() instanceof Finding.Split split) {
      int depth = path.size();
      for (int literal : new int[] {split.discrepancy(), -split.discrepancy()}) {
        descend(literal);
        boolean satisfiable = solve();
        backtrack(depth);
        if (satisfiable) {
          return true;
        }
      }
    } else if (examine() instanceof Finding.Satisfied) {
      return true;
    }
    proof.add(cube().negation(), path.size());
    return false;
  }
}

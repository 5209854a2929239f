package org.cubeandconquer.lookahead;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.spi.Ability;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.LookaheadProvider;
import org.cubeandconquer.api.spi.LookaheadSolver;
import org.cubeandconquer.api.spi.SplitHeuristic;

/** Provides the built-in lookahead solver. */
public final class StandardLookahead implements LookaheadProvider {
  /** The default is march's percentage. */
  static final Option<Integer> CANDIDATES =
      Option.integer(
          "candidates", 10, 0, 100, "The percentage of the free variables to probe at a node.");

  static final Option<Boolean> DOUBLE_LOOKAHEAD =
      Option.flag("double-lookahead", true, "Probe again under the most promising literals.");
  static final Option<Integer> SUBTREE_SIZE =
      Option.integer(
          "subtree-size",
          1200,
          0,
          20_000,
          "The decisions of a subtree that is searched outright, without lookahead; 0 for none. With a proof, a quarter of this.");
  static final Option<Integer> SWEEP_LIMIT =
      Option.integer(
          "sweep-limit",
          400,
          0,
          4000,
          "The most free variables at which all clauses are swept instead of indexed.");

  static final Option<Double> LEAST_WEIGHT =
      Option.real(
          "least-weight",
          0.3,
          0.01,
          10,
          "What a literal weighs without any clause; the mean is about 1 more.");

  static final Option<Double> BINARY_WEIGHT =
      Option.real(
          "binary-weight", 1, 0, 100, "The factor on the binary clauses in a literal's weight.");

  @Override
  public String name() {
    return "standard";
  }

  @Override
  public String description() {
    return "Bit-parallel lookahead with failed literals, necessary assignments and double lookahead.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        CANDIDATES, DOUBLE_LOOKAHEAD, SUBTREE_SIZE, SWEEP_LIMIT, LEAST_WEIGHT, BINARY_WEIGHT);
  }

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.PROOFS);
  }

  @Override
  public LookaheadSolver create(
      Formula formula, SplitHeuristic heuristic, IntPredicate splittable, Context context) {
    return new SteppedSolver(formula, heuristic, splittable, context);
  }
}

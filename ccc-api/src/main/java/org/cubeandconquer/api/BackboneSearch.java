package org.cubeandconquer.api;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Finds the backbone of any solver, with at most one call for each literal of a first model. Every
 * later model rules out all the literals that it falsifies (Janota, Lynce and Marques-Silva, 2015).
 */
final class BackboneSearch {
  private BackboneSearch() {}

  /** Takes every variable of the first model, since it cannot know which ones the solver has. */
  static Backbone overAll(CallSeries calls, Cube assumptions) {
    int assumed = IntStream.of(assumptions.toArray()).map(Math::abs).max().orElse(0);
    return run(
        calls,
        assumptions,
        model -> IntStream.rangeClosed(1, Math.max(assumed, model.variables())));
  }

  static Backbone over(CallSeries calls, Cube assumptions, int[] variables) {
    int[] chosen = IntStream.of(variables).map(Literals::variableOf).sorted().distinct().toArray();
    return run(calls, assumptions, model -> IntStream.of(chosen));
  }

  private static Backbone run(
      CallSeries calls, Cube assumptions, Function<Model, IntStream> variables) {
    Result first = calls.solve(assumptions);
    if (!(first instanceof Result.Satisfiable found)) {
      return new Backbone(first, Cube.EMPTY);
    }
    int[] assumed = Arrays.copyOf(assumptions.toArray(), assumptions.size() + 1);
    Model model = found.model();
    int[] literals = variables.apply(model).map(v -> model.satisfies(v) ? v : -v).toArray();
    int proved = 0;
    while (proved < literals.length) {
      assumed[assumptions.size()] = -literals[proved];
      Result result = calls.solve(Cube.of(assumed));
      if (result instanceof Result.Satisfiable other) {
        literals = IntStream.of(literals).filter(other.model()::satisfies).toArray();
      } else if (result instanceof Result.Unsatisfiable) {
        proved++;
      } else {
        return new Backbone(result, Cube.of(Arrays.copyOf(literals, proved)));
      }
    }
    return new Backbone(first, Cube.of(literals));
  }
}

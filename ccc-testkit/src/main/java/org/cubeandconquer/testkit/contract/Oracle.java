package org.cubeandconquer.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.testkit.Formulas;

/** Judges answers by plain DPLL, on formulas that are small enough for it. */
final class Oracle {
  private Oracle() {}

  /** Returns a formula of any kind that the oracle decides in a moment. */
  static Formula formula(Random random) {
    int n = 20 + random.nextInt(25);
    return switch (random.nextInt(8)) {
      case 0, 1 -> Formulas.uniform(3, n, 4 * n + random.nextInt(n / 2), random);
      case 2 -> Formulas.pigeonhole(2 + random.nextInt(3));
      case 3 -> Formulas.miter(4, 8, random);
      default -> Formulas.small(random);
    };
  }

  /** Returns up to {@code most} literals, which may name a variable that the formula lacks. */
  static Cube cube(int most, Formula formula, Random random) {
    return Formulas.cube(random.nextInt(most + 1), formula.variables() + 2, random);
  }

  static Cube extended(Cube cube, int literal) {
    int[] literals = Arrays.copyOf(cube.toArray(), cube.size() + 1);
    literals[cube.size()] = literal;
    return Cube.of(literals);
  }

  static void assertModel(Formula formula, Cube cube, Model model) {
    formula
        .firstFalsified(model)
        .ifPresent(
            clause -> {
              throw new AssertionError(
                  "the model falsifies " + Arrays.toString(formula.clause(clause)));
            });
    assertTrue(model.satisfies(cube), "the model is outside the cube " + cube);
  }

  static void assertRefuted(Formula formula, Cube cube) {
    assertTrue(model(formula, cube).isEmpty(), "it refuted " + cube + ", which has a model");
  }

  static boolean implies(Formula formula, int[] clause) {
    return model(formula, Cube.of(Cube.of(clause).negation())).isEmpty();
  }

  static Optional<Model> model(Formula formula, Cube cube) {
    int[] literals = cube.toArray();
    int variables = Arrays.stream(literals).map(Math::abs).reduce(formula.variables(), Math::max);
    int[] values = new int[variables + 1];
    for (int literal : literals) {
      if (values[Math.abs(literal)] == -literal) {
        return Optional.empty();
      }
      values[Math.abs(literal)] = literal;
    }
    if (!extend(formula, values)) {
      return Optional.empty();
    }
    return Optional.of(Model.of(Arrays.stream(values).filter(l -> l != 0).toArray()));
  }

  /** Branches on a literal of the shortest clause. {@code values} holds the true literals. */
  private static boolean extend(Formula formula, int[] values) {
    int fewest = Integer.MAX_VALUE;
    int branch = 0;
    for (int clause = 0; clause < formula.clauses() && fewest > 0; clause++) {
      int free = 0;
      int last = 0;
      boolean satisfied = false;
      for (int i = 0; i < formula.size(clause) && !satisfied; i++) {
        int literal = formula.literal(clause, i);
        satisfied = values[Math.abs(literal)] == literal;
        if (values[Math.abs(literal)] == 0) {
          free++;
          last = literal;
        }
      }
      if (!satisfied && free < fewest) {
        fewest = free;
        branch = last;
      }
    }
    if (branch == 0) {
      return fewest > 0;
    }
    for (int literal : fewest == 1 ? new int[] {branch} : new int[] {branch, -branch}) {
      values[Math.abs(branch)] = literal;
      if (extend(formula, values)) {
        return true;
      }
    }
    values[Math.abs(branch)] = 0;
    return false;
  }
}

package org.cubeandconquer.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.testkit.CheckedProof;

/** Lists models by plain backtracking, which shares nothing with the code under test. */
final class Models {
  private final List<List<int[]>> byLastVariable = new ArrayList<>();
  private final List<Long> models = new ArrayList<>();

  private Models() {}

  /**
   * Returns the models over the first variables, with bit v for variable v. With those above them
   * that are in some clause, there are at most 63.
   */
  static List<Long> of(Formula formula, int variables) {
    Models search = new Models();
    Map<Integer, Integer> later = new HashMap<>();
    IntUnaryOperator dense =
        v -> v <= variables ? v : later.computeIfAbsent(v, unused -> variables + later.size() + 1);
    List<int[]> clauses = new ArrayList<>();
    for (int i = 0; i < formula.clauses(); i++) {
      clauses.add(
          Arrays.stream(formula.clause(i))
              .map(l -> Integer.signum(l) * dense.applyAsInt(Math.abs(l)))
              .toArray());
    }
    IntStream.rangeClosed(0, variables + later.size())
        .forEach(v -> search.byLastVariable.add(new ArrayList<>()));
    for (int[] clause : clauses) {
      search.byLastVariable.get(Arrays.stream(clause).map(Math::abs).max().orElse(0)).add(clause);
    }
    search.extend(0, 0);
    return search.models.stream().map(model -> model & ((2L << variables) - 1)).toList();
  }

  /** Returns a model that has a cube, if unit propagation from each further variable finds one. */
  static Model completing(Cube cube, Formula formula) {
    CheckedProof clauses = new CheckedProof(formula);
    for (int literal : cube.toArray()) {
      clauses.assume(new int[] {literal}, 1);
    }
    BitSet values = new BitSet();
    for (int variable = 1; variable <= formula.variables(); variable++) {
      values.set(variable, clauses.implies(variable));
      clauses.assume(new int[] {values.get(variable) ? variable : -variable}, 1);
    }
    return Model.of(formula.variables(), values);
  }

  private void extend(int assigned, long values) {
    for (int[] clause : byLastVariable.get(assigned)) {
      if (!satisfies(values, clause)) {
        return;
      }
    }
    if (assigned + 1 == byLastVariable.size()) {
      models.add(values);
    } else {
      extend(assigned + 1, values);
      extend(assigned + 1, values | 1L << (assigned + 1));
    }
  }

  private static boolean satisfies(long values, int[] clause) {
    for (int literal : clause) {
      if ((values >> Math.abs(literal) & 1) == (literal > 0 ? 1 : 0)) {
        return true;
      }
    }
    return false;
  }
}

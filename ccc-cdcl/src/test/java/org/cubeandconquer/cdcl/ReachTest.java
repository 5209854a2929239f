package org.cubeandconquer.cdcl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.cdcl.options.Options;
import org.cubeandconquer.testkit.CheckedProof;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;

/** What each technique achieves within its default budget, on the formulas that it is for. */
class ReachTest {
  private final Formula.Builder circuit = Formula.builder();
  private int lastVariable;

  @Test
  void sweepingRefutesAMiterOfMultipliersWithDifferentAdders() {
    int[] a = IntStream.generate(() -> ++lastVariable).limit(10).toArray();
    int[] b = IntStream.generate(() -> ++lastVariable).limit(10).toArray();
    int[] first = multiply(a, b, false);
    int[] second = multiply(a, b, true);
    circuit.add(IntStream.range(0, a.length).map(i -> xor(first[i], second[i], false)).toArray());
    Formula miter = circuit.build();
    CheckedProof proof = new CheckedProof(miter);
    Formula rest = simplify(miter, Context.DEFAULT.withProof(proof), false);
    IncrementalSolver solver = new StandardCdcl().create(Context.DEFAULT);
    solver.addFormula(rest);
    assertEquals(
        new Result.Unsatisfiable(Cube.EMPTY),
        solver.solve(Cube.EMPTY, Limits.NONE.withConflicts(1000)));
  }

  /** Manthey, Heule and Biere report about three clauses for each literal. */
  @Test
  void additionMakesAPairwiseConstraintLinear() {
    Formula pairwise = Shape.PAIRWISE.formula(20_000);
    Context context =
        Context.DEFAULT
            .with(Options.LUCKY, false)
            .with(Options.ELIMINATE, 0)
            .with(Options.ADDITION_GAIN, 1);
    int clauses = simplify(pairwise, context, true).clauses();
    assertTrue(clauses < 4 * pairwise.variables(), clauses + " of " + pairwise.clauses());
  }

  @Test
  void eliminationTradesNoBinaryClausesForMoreLiterals() {
    Formula pigeons = Formulas.pigeonhole(8);
    assertTrue(simplify(pigeons, Context.DEFAULT, false).literals() <= pigeons.literals());
  }

  private static Formula simplify(Formula formula, Context context, boolean mayAdd) {
    return new StandardSimplifier()
        .simplify(formula, new BitSet(), mayAdd, Limits.NONE, context)
        .formula();
  }

  /** Returns the low half of the product, in one of two styles that share no adder's gates. */
  private int[] multiply(int[] a, int[] b, boolean other) {
    int zero = ++lastVariable;
    circuit.add(-zero);
    int[] sum = Arrays.stream(a).map(bit -> and(bit, b[0])).toArray();
    for (int row = 1; row < b.length; row++) {
      int carry = zero;
      for (int i = row; i < sum.length; i++) {
        int x = sum[i];
        int y = and(a[i - row], b[row]);
        sum[i] = other ? xor(x, xor(y, carry, true), true) : xor(xor(x, y, false), carry, false);
        carry =
            other ? or(and(x, or(y, carry)), and(y, carry)) : or(and(x, y), and(or(x, y), carry));
      }
    }
    return sum;
  }

  private int xor(int a, int b, boolean other) {
    return other ? or(and(a, -b), and(-a, b)) : and(or(a, b), -and(a, b));
  }

  private int or(int a, int b) {
    return -and(-a, -b);
  }

  private int and(int a, int b) {
    int output = ++lastVariable;
    circuit.add(-output, a).add(-output, b).add(output, -a, -b);
    return output;
  }
}

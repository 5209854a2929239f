package org.cubeandconquer.count;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Counter;
import org.cubeandconquer.testkit.Formulas;

/** Formulas to count. */
final class Families {
  private Families() {}

  static BitSet all(Formula formula) {
    BitSet all = new BitSet();
    all.set(1, formula.variables() + 1);
    return all;
  }

  static Counter counter(Formula formula, BitSet frozen, long bytes) {
    return new ComponentsProvider()
        .create(formula, all(formula), frozen, bytes, Limits.NONE, Context.DEFAULT)
        .orElseThrow();
  }

  /** Returns the sets of squares of a board in which no two are side by side. */
  static Formula hardSquares(int rows, int columns) {
    Formula.Builder builder = Formula.builder();
    for (int square = 1; square <= rows * columns; square++) {
      if (square % columns != 0) {
        builder.add(-square, -(square + 1));
      }
      if (square > columns) {
        builder.add(-square, -(square - columns));
      }
    }
    return builder.build();
  }

  /** Returns the ways to cover a square board with dominoes. */
  static Formula dominoes(int side) {
    List<List<Integer>> covering = new ArrayList<>();
    IntStream.range(0, side * side).forEach(square -> covering.add(new ArrayList<>()));
    int domino = 0;
    for (int square = 0; square < side * side; square++) {
      for (int other : new int[] {square % side == 0 ? -1 : square - 1, square - side}) {
        if (other >= 0) {
          covering.get(square).add(++domino);
          covering.get(other).add(domino);
        }
      }
    }
    Formula.Builder builder = Formula.builder();
    covering.forEach(ofSquare -> exactlyOne(builder, ofSquare.stream().mapToInt(i -> i)));
    return builder.build();
  }

  static Formula latinSquares(int order) {
    Formula.Builder builder = Formula.builder();
    int[] steps = {1, order, order * order};
    for (int axis = 0; axis < 3; axis++) {
      for (int line = 0; line < order * order; line++) {
        int first = 1 + line / order * steps[(axis + 1) % 3] + line % order * steps[(axis + 2) % 3];
        int step = steps[axis];
        exactlyOne(builder, IntStream.range(0, order).map(i -> first + i * step));
      }
    }
    return builder.build();
  }

  private static void exactlyOne(Formula.Builder builder, IntStream variables) {
    int[] all = variables.toArray();
    builder.add(all);
    for (int i = 0; i < all.length; i++) {
      for (int j = 0; j < i; j++) {
        builder.add(-all[i], -all[j]);
      }
    }
  }

  /** Returns copies of a formula that share no variable. */
  static Formula copies(Formula part, int copies) {
    Formula.Builder builder = Formula.builder().declareVariables(copies * part.variables());
    for (int copy = 0; copy < copies; copy++) {
      int offset = copy * part.variables();
      part.forEach((clause, size) -> builder.add(shifted(clause, size, offset).toArray()));
    }
    return builder.build();
  }

  /**
   * Returns random parts near the threshold, whose clauses three shared variables switch on and
   * off. So components without a model stand beside others, and come back in other branches.
   */
  static Formula switchedParts(Random random) {
    Formula.Builder builder = Formula.builder().declareVariables(3);
    int offset = 3;
    for (int parts = 2 + random.nextInt(2); parts > 0; parts--) {
      int size = 5 + random.nextInt(6);
      Formula part = Formulas.uniform(3, size, size * (4 + random.nextInt(4)), random);
      for (int index = 0; index < part.clauses(); index++) {
        IntStream switches = IntStream.of(Formulas.cube(random.nextInt(3), 3, random).toArray());
        builder.add(IntStream.concat(shifted(part.clause(index), 3, offset), switches).toArray());
      }
      offset += size;
    }
    return builder.build();
  }

  private static IntStream shifted(int[] clause, int size, int offset) {
    return IntStream.of(clause).limit(size).map(lit -> lit + Integer.signum(lit) * offset);
  }
}

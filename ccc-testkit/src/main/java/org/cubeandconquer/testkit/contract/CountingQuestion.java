package org.cubeandconquer.testkit.contract;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Counter;
import org.cubeandconquer.api.spi.CounterProvider;
import org.cubeandconquer.testkit.Formulas;

/** A small random counting problem, with the answers of brute force. */
final class CountingQuestion {
  private final Formula formula;
  private final BitSet counted;
  private final BitSet frozen;
  private final long bytes;

  /** Bit {@code v} of each is variable v. */
  private final int[] models;

  CountingQuestion(Random random) {
    formula = random.nextInt(3) == 0 ? Formulas.small(random) : sparse(random);
    counted = subset(random.nextBoolean() ? 1 : random.nextDouble(), random);
    frozen = subset(random.nextInt(3) == 0 ? 1 : random.nextDouble() / 2, random);
    bytes = 1L << random.nextInt(24);
    IntStream all = IntStream.range(0, 1 << formula.variables()).map(bits -> bits << 1);
    List<int[]> clauses = IntStream.range(0, formula.clauses()).mapToObj(formula::clause).toList();
    models = all.filter(bits -> clauses.stream().allMatch(c -> satisfies(bits, c))).toArray();
  }

  /** Returns clauses and gates over nearby variables, which fall apart as some are assigned. */
  private static Formula sparse(Random random) {
    int variables = 6 + random.nextInt(9);
    Formula.Builder builder = Formula.builder().declareVariables(variables);
    for (int left = 2 + random.nextInt(2 * variables); left > 0; left--) {
      int span = 3 + random.nextInt(3);
      int offset = random.nextInt(variables - span + 1);
      int[] clause =
          IntStream.of(Formulas.cube(2 + random.nextInt(3), span, random).toArray())
              .map(literal -> literal + Integer.signum(literal) * offset)
              .toArray();
      builder.add(clause);
      if (random.nextInt(4) == 0) {
        IntStream.of(clause).skip(1).forEach(input -> builder.add(-clause[0], -input));
      }
    }
    return builder.build();
  }

  private BitSet subset(double part, Random random) {
    BitSet subset = new BitSet();
    IntStream.rangeClosed(1, formula.variables())
        .forEach(variable -> subset.set(variable, random.nextDouble() < part));
    return subset;
  }

  private static boolean satisfies(int bits, int... clause) {
    for (int literal : clause) {
      if (((bits >> Math.abs(literal)) & 1) == (literal > 0 ? 1 : 0)) {
        return true;
      }
    }
    return false;
  }

  Counter counter(CounterProvider provider, Context context) {
    return provider.create(formula, counted, frozen, bytes, Limits.NONE, context).orElseThrow();
  }

  /** Returns a few literals of frozen variables, which may repeat or contradict each other. */
  Cube assumptions(Random random) {
    int[] variables = frozen.stream().toArray();
    int size = variables.length == 0 ? 0 : random.nextInt(4);
    return Cube.of(
        IntStream.range(0, size)
            .map(i -> variables[random.nextInt(variables.length)] * (random.nextBoolean() ? 1 : -1))
            .toArray());
  }

  /** Returns the variables that may be asked about. */
  int[] askable() {
    return counted.stream().filter(frozen::get).toArray();
  }

  BigInteger count(Cube assumptions, int... more) {
    List<Integer> literals = new ArrayList<>();
    IntStream.concat(IntStream.of(assumptions.toArray()), IntStream.of(more))
        .forEach(literals::add);
    int mask = counted.stream().map(variable -> 1 << variable).sum();
    BitSet different = new BitSet();
    for (int bits : models) {
      if (literals.stream().allMatch(literal -> satisfies(bits, literal))) {
        different.set(bits & mask);
      }
    }
    return BigInteger.valueOf(different.cardinality());
  }
}

package org.cubeandconquer.sat4j;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cubeandconquer.testkit.Formulas;
import org.sat4j.core.Vec;
import org.sat4j.core.VecInt;
import org.sat4j.pb.IPBSolver;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.IVecInt;

/**
 * A random constraint over a few variables, which can be given to any solver and judged without
 * one.
 *
 * @param call adds it
 * @param meaning tells whether it holds, given the true literals
 */
record Demand(Call call, Predicate<IntPredicate> meaning) {
  interface Call {
    IConstr addTo(IPBSolver solver) throws ContradictionException;
  }

  /** Returns literals of distinct variables. */
  static int[] literals(int count, int variables, Random random) {
    return Formulas.cube(count, variables, random).toArray();
  }

  static Demand clause(int... literals) {
    return new Demand(
        solver -> solver.addClause(vector(literals)), isTrue -> count(literals, isTrue) > 0);
  }

  static Demand random(int variables, boolean wide, Random random) {
    int[] literals = literals(3 + random.nextInt(5), variables, random);
    int k = 1 + random.nextInt(literals.length - 1);
    return switch (random.nextInt(10)) {
      case 0 -> new Demand(s -> s.addAtMost(vector(literals), k), t -> count(literals, t) <= k);
      case 1 -> new Demand(s -> s.addAtLeast(vector(literals), k), t -> count(literals, t) >= k);
      case 2 -> new Demand(s -> s.addExactly(vector(literals), k), t -> count(literals, t) == k);
      case 3, 4 -> linear(literals, wide, random);
      default ->
          clause(literals(random.nextInt(12) == 0 ? 1 : 2 + random.nextInt(3), variables, random));
    };
  }

  /**
   * Returns weights of either sign: small or, if they may be wide, far beyond a long or of both
   * kinds.
   */
  static BigInteger[] weights(int count, boolean wide, Random random) {
    int kind = wide ? random.nextInt(3) : 2;
    BigInteger[] weights = new BigInteger[count];
    for (int i = 0; i < count; i++) {
      BigInteger size = new BigInteger(kind == 0 ? 100 : 4, random).add(BigInteger.ONE);
      size = kind == 1 && random.nextBoolean() ? size.shiftLeft(80) : size;
      weights[i] = random.nextInt(3) == 0 ? size.negate() : size;
    }
    return weights;
  }

  static BigInteger sum(int[] literals, BigInteger[] weights, IntPredicate isTrue) {
    return IntStream.range(0, literals.length)
        .filter(i -> isTrue.test(literals[i]))
        .mapToObj(i -> weights[i])
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Sat4j may change a vector that it is given. */
  static IVecInt vector(int... literals) {
    return new VecInt(literals.clone());
  }

  /** Returns every assignment that meets some demands. */
  static List<IntPredicate> models(int variables, Collection<Demand> demands) {
    return IntStream.range(0, 1 << variables)
        .<IntPredicate>mapToObj(bits -> l -> ((bits >> (Math.abs(l) - 1) & 1) == 1) == (l > 0))
        .filter(isTrue -> demands.stream().allMatch(demand -> demand.meaning.test(isTrue)))
        .toList();
  }

  private static Demand linear(int[] literals, boolean wide, Random random) {
    BigInteger[] weights = weights(literals.length, wide, random);
    // Within 1 of a sum that occurs, so that the last digit matters.
    BigInteger degree =
        sum(literals, weights, l -> random.nextBoolean())
            .add(BigInteger.valueOf(random.nextInt(3) - 1));
    int sign = random.nextBoolean() ? 1 : -1;
    BigInteger worst =
        Stream.of(weights).filter(w -> w.signum() != sign).reduce(BigInteger.ZERO, BigInteger::add);
    if (!wide && sign * worst.compareTo(degree) >= 0) {
      // Sat4j takes some constraints that always hold for contradictions.
      return linear(literals, false, random);
    }
    return new Demand(
        s -> s.addPseudoBoolean(vector(literals), new Vec<>(weights.clone()), sign > 0, degree),
        isTrue -> sign * sum(literals, weights, isTrue).compareTo(degree) >= 0);
  }

  private static long count(int[] literals, IntPredicate isTrue) {
    return IntStream.of(literals).filter(isTrue).count();
  }
}

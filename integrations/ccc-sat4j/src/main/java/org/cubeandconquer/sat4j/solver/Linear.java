package org.cubeandconquer.sat4j.solver;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cubeandconquer.logic.Expr;

/**
 * The weights of the true literals add up to at least a degree. It is in normal form: weights are
 * positive, and the variables distinct and ascending. So 3 x - 5 y >= 1 is 3 x + 5 (not y) >= 6.
 */
final class Linear extends Constraint {
  private static final long serialVersionUID = 1;

  final BigInteger[] weights;
  final BigInteger degree;

  private Linear(int[] literals, BigInteger[] weights, BigInteger degree) {
    super(literals);
    this.weights = weights;
    this.degree = degree;
  }

  /** Takes literals that may repeat, and the weight, of either sign, at each of their indices. */
  static Linear atLeast(int[] literals, IntFunction<BigInteger> weights, BigInteger degree) {
    TreeMap<Integer, BigInteger> byVariable = new TreeMap<>();
    BigInteger rest = degree;
    for (int i = 0; i < literals.length; i++) {
      BigInteger weight = weights.apply(i);
      byVariable.merge(
          Math.abs(literals[i]), literals[i] > 0 ? weight : weight.negate(), BigInteger::add);
      rest = literals[i] > 0 ? rest : rest.subtract(weight);
    }
    byVariable.values().removeIf(weight -> weight.signum() == 0);
    int[] kept = new int[byVariable.size()];
    BigInteger[] positive = new BigInteger[kept.length];
    int at = 0;
    for (Map.Entry<Integer, BigInteger> term : byVariable.entrySet()) {
      BigInteger weight = term.getValue();
      rest = weight.signum() > 0 ? rest : rest.subtract(weight);
      kept[at] = weight.signum() * term.getKey();
      positive[at++] = weight.abs();
    }
    return new Linear(kept, positive, rest);
  }

  static Linear atMost(int[] literals, IntFunction<BigInteger> weights, BigInteger degree) {
    return atLeast(literals, i -> weights.apply(i).negate(), degree.negate());
  }

  /** Returns by how much the literals that count exceed the degree: negative if they fall short. */
  BigInteger slack(IntPredicate counts) {
    BigInteger sum = degree.negate();
    for (int i = 0; i < literals.length; i++) {
      sum = counts.test(literals[i]) ? sum.add(weights[i]) : sum;
    }
    return sum;
  }

  boolean holdsIn(IntPredicate isTrue) {
    return slack(isTrue).signum() >= 0;
  }

  /** Returns whether another constraint bounds the same sum. */
  boolean hasSumOf(Constraint other) {
    return other instanceof Linear that
        && Arrays.equals(literals, that.literals)
        && Arrays.equals(weights, that.weights);
  }

  /** Returns how many literals must be true, if their weights are all equal; and otherwise -1. */
  int cardinality() {
    if (degree.signum() <= 0) {
      return 0;
    } else if (weights.length == 0 || !Stream.of(weights).allMatch(weights[0]::equals)) {
      return -1;
    }
    BigInteger needed = degree.subtract(BigInteger.ONE).divide(weights[0]).add(BigInteger.ONE);
    return needed.intValueExact();
  }

  @Override
  boolean force(Units units) {
    BigInteger slack = slack(literal -> !units.has(-literal));
    for (int i = 0; i < literals.length && slack.signum() >= 0; i++) {
      if (weights[i].compareTo(slack) > 0 && !units.has(-literals[i])) {
        units.add(literals[i], this);
      }
    }
    return slack.signum() >= 0;
  }

  @Override
  Expr toExpr(IntFunction<Expr> literal) {
    return degree.signum() <= 0
        ? Expr.TRUE
        : WideSums.atLeast(
            IntStream.of(literals).mapToObj(literal).toList(),
            Stream.of(weights).map(degree::min).toList(),
            degree);
  }

  @Override
  String text(IntFunction<String> literal) {
    StringJoiner terms = new StringJoiner(" ");
    for (int i = 0; i < literals.length; i++) {
      terms.add("+" + weights[i]).add(literal.apply(literals[i]));
    }
    return terms.add(">= " + degree).toString();
  }

  @Override
  public String dump() {
    return text(literal -> (literal > 0 ? "x" : "~x") + Math.abs(literal)) + " ;";
  }
}

package org.cubeandconquer.sat4j.solver;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.cubeandconquer.logic.Expr;
import org.cubeandconquer.logic.Sum;

/** Brings Sat4j's positive weights, which may have any size, into sums, whose weights are longs. */
final class WideSums {
  private static final int SUM_BITS = 62;

  /** So few that the last digits of any number of weights fit into a sum. */
  private static final int DIGIT_BITS = 30;

  private WideSums() {}

  /**
   * Returns that the true terms weigh at least a positive degree. Where that is too wide, it adds
   * as on paper: the last digits must reach the degree's and a carry, which the leading digits then
   * get. The carry is -1 or more, in variables of its own.
   */
  static Expr atLeast(List<Expr> terms, List<BigInteger> weights, BigInteger degree) {
    if (fits(total(weights).max(degree))) {
      return sum(terms, weights, BigInteger.ONE).atLeast(degree.longValueExact());
    }
    long digit = 1L << DIGIT_BITS;
    Sum.Builder last = Sum.builder().add(digit);
    List<Expr> leadingTerms = new ArrayList<>(terms);
    List<BigInteger> leading = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      last.add(weights.get(i).longValue() & (digit - 1), terms.get(i));
      leading.add(weights.get(i).shiftRight(DIGIT_BITS));
    }
    for (long bit = 1; bit <= terms.size(); bit *= 2) {
      Expr carry = Expr.variable(new Object());
      last.add(-bit * digit, carry);
      leadingTerms.add(carry);
      leading.add(BigInteger.valueOf(bit));
    }
    return last.build()
        .atLeast(degree.longValue() & (digit - 1))
        .and(atLeast(leadingTerms, leading, degree.shiftRight(DIGIT_BITS).add(BigInteger.ONE)));
  }

  static boolean fits(BigInteger total) {
    return total.bitLength() <= SUM_BITS;
  }

  static Sum sum(List<Expr> terms, List<BigInteger> weights, BigInteger divisor) {
    Sum.Builder sum = Sum.builder();
    for (int i = 0; i < terms.size(); i++) {
      sum.add(weights.get(i).divide(divisor).longValueExact(), terms.get(i));
    }
    return sum.build();
  }

  static BigInteger total(List<BigInteger> weights) {
    return weights.stream().reduce(BigInteger.ZERO, BigInteger::add);
  }
}

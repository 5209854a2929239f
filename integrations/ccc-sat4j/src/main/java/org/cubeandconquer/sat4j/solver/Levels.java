package org.cubeandconquer.sat4j.solver;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cubeandconquer.logic.Expr;
import org.cubeandconquer.logic.Sum;

/**
 * An objective with positive weights of any size, as several that fit into longs and are minimised
 * in turn. The weights 1, 2, 10 and 30 could be the levels (10, 30), with the divisor 10, and (1,
 * 2).
 *
 * <p>The best model by levels is the best of all if, below each level, it costs less than that
 * level's divisor (Marques-Silva, Argelich, Graça and Lynce, 2011). Cuts are made first where that
 * holds for every model. Other cuts are made only to fit, and are checked on the model.
 */
final class Levels {
  /** The literals that cost, and their weights, from the heaviest down. */
  private final int[] literals;

  private final List<BigInteger> weights;

  /** The heaviest first. */
  private final List<Level> levels = new ArrayList<>();

  private record Level(int from, int to, BigInteger divisor) {}

  /** Takes a bound, whose false literals cost their weights. */
  Levels(Linear bound) {
    List<Integer> order =
        IntStream.range(0, bound.size())
            .boxed()
            .sorted(Comparator.comparing((Integer i) -> bound.weights[i]).reversed())
            .toList();
    literals = order.stream().mapToInt(i -> -bound.literals[i]).toArray();
    weights = order.stream().map(i -> bound.weights[i]).toList();
    BigInteger lighter = WideSums.total(weights);
    if (WideSums.fits(lighter)) {
      levels.add(new Level(0, literals.length, BigInteger.ONE));
      return;
    }
    BigInteger divisor = BigInteger.ZERO;
    for (int from = 0, to = 1; to <= literals.length; to++) {
      divisor = divisor.gcd(weights.get(to - 1));
      lighter = lighter.subtract(weights.get(to - 1));
      if (lighter.compareTo(divisor) < 0) {
        cutToFit(from, to);
        from = to;
        divisor = BigInteger.ZERO;
      }
    }
  }

  List<Sum> objectives(IntFunction<Expr> literal) {
    List<Expr> terms = IntStream.of(literals).mapToObj(literal).toList();
    return levels.stream()
        .map(
            l ->
                WideSums.sum(terms.subList(l.from, l.to), weights.subList(l.from, l.to), l.divisor))
        .toList();
  }

  /** Returns whether a model that is the best by levels is sure to be the best of all. */
  boolean isDecisive(IntPredicate isTrue) {
    BigInteger below = BigInteger.ZERO;
    for (int index = levels.size() - 1; index >= 0; index--) {
      Level level = levels.get(index);
      if (below.compareTo(level.divisor) >= 0) {
        return false;
      }
      for (int i = level.from; i < level.to; i++) {
        below = isTrue.test(literals[i]) ? below.add(weights.get(i)) : below;
      }
    }
    return true;
  }

  /** Fills levels from the lightest weight up, since a good model has few of a level's heaviest. */
  private void cutToFit(int first, int end) {
    int place = levels.size();
    for (int to = end; to > first; ) {
      int from = to;
      BigInteger total = BigInteger.ZERO;
      BigInteger divisor = BigInteger.ZERO;
      while (from > first) {
        BigInteger weight = weights.get(from - 1);
        int start = from - 1;
        while (start > first && weights.get(start - 1).equals(weight)) {
          start--;
        }
        total = total.add(weight.multiply(BigInteger.valueOf(from - start)));
        if (!WideSums.fits(total.divide(divisor.gcd(weight)))) {
          break;
        }
        divisor = divisor.gcd(weight);
        from = start;
      }
      levels.add(place, new Level(from, to, divisor));
      to = from;
    }
  }
}

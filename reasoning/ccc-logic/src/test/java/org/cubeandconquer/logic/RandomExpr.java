package org.cubeandconquer.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** An expression beside its truth table, which is made without it. Bit i of a row is variable i. */
record RandomExpr(Expr expr, long table) {
  static final int VARIABLES = 6;

  static RandomExpr of(Expr expr, IntPredicate holds) {
    return new RandomExpr(
        expr, IntStream.range(0, Long.SIZE).filter(holds).mapToLong(row -> 1L << row).sum());
  }

  /** Returns the variables, the constants, and expressions made of those before them. */
  static List<RandomExpr> pool(Random random, IntFunction<Expr> variables, int size) {
    List<RandomExpr> pool = new ArrayList<>();
    IntStream.range(0, VARIABLES)
        .forEach(i -> pool.add(of(variables.apply(i), row -> (row >> i & 1) != 0)));
    pool.add(new RandomExpr(Expr.TRUE, -1));
    pool.add(new RandomExpr(Expr.FALSE, 0));
    while (pool.size() < size) {
      pool.add(combine(random, pool));
    }
    return pool;
  }

  static RandomExpr pick(Random random, List<RandomExpr> pool) {
    RandomExpr picked = pool.get(random.nextInt(pool.size()));
    return random.nextBoolean() ? picked : new RandomExpr(picked.expr.not(), ~picked.table);
  }

  boolean holdsIn(int row) {
    return (table >> row & 1) != 0;
  }

  private static RandomExpr combine(Random random, List<RandomExpr> pool) {
    RandomExpr a = pick(random, pool);
    RandomExpr b = pick(random, pool);
    RandomExpr c = pick(random, pool);
    return switch (random.nextInt(12)) {
      case 0 -> new RandomExpr(a.expr.and(b.expr), a.table & b.table);
      case 1 -> new RandomExpr(a.expr.or(b.expr), a.table | b.table);
      case 2 -> new RandomExpr(a.expr.xor(b.expr), a.table ^ b.table);
      case 3 -> new RandomExpr(a.expr.iff(b.expr), ~(a.table ^ b.table));
      case 4 -> new RandomExpr(a.expr.implies(b.expr), ~a.table | b.table);
      case 5 -> new RandomExpr(Expr.allOf(a.expr, b.expr, c.expr), a.table & b.table & c.table);
      case 6 -> new RandomExpr(Expr.anyOf(a.expr, b.expr, c.expr), a.table | b.table | c.table);
      case 7 ->
          new RandomExpr(
              Expr.ifThenElse(a.expr, b.expr, c.expr), (a.table & b.table) | (~a.table & c.table));
      case 8 -> cardinality(random, pool);
      default -> linear(random, pool);
    };
  }

  private static RandomExpr cardinality(Random random, List<RandomExpr> pool) {
    List<RandomExpr> parts =
        IntStream.range(0, random.nextInt(10)).mapToObj(i -> pick(random, pool)).toList();
    List<Expr> operands = parts.stream().map(RandomExpr::expr).toList();
    int k = random.nextInt(-1, parts.size() + 2);
    IntFunction<Long> count = row -> parts.stream().filter(part -> part.holdsIn(row)).count();
    return switch (random.nextInt(3)) {
      case 0 -> of(Expr.atMost(k, operands), row -> count.apply(row) <= k);
      case 1 -> of(Expr.atLeast(k, operands), row -> count.apply(row) >= k);
      default -> of(Expr.exactly(k, operands), row -> count.apply(row) == k);
    };
  }

  private static RandomExpr linear(Random random, List<RandomExpr> pool) {
    long largest = List.of(4L, 100L, Long.MAX_VALUE / 10).get(random.nextInt(3));
    long constant = random.nextLong(-largest, largest);
    Sum.Builder builder = Sum.builder().add(constant);
    long[] values = new long[Long.SIZE];
    for (int terms = random.nextInt(10); terms > 0; terms--) {
      long weight = random.nextLong(-largest, largest);
      RandomExpr part = pick(random, pool);
      builder.add(weight, part.expr);
      IntStream.range(0, Long.SIZE).filter(part::holdsIn).forEach(row -> values[row] += weight);
    }
    long near = constant + values[random.nextInt(Long.SIZE)] + random.nextInt(-1, 2);
    long bound =
        random.nextInt(9) > 0 ? near : random.nextBoolean() ? Long.MIN_VALUE : Long.MAX_VALUE;
    IntFunction<Integer> order = row -> Long.compare(constant + values[row], bound);
    return switch (random.nextInt(3)) {
      case 0 -> of(builder.build().atMost(bound), row -> order.apply(row) <= 0);
      case 1 -> of(builder.build().atLeast(bound), row -> order.apply(row) >= 0);
      default -> of(builder.build().exactly(bound), row -> order.apply(row) == 0);
    };
  }
}

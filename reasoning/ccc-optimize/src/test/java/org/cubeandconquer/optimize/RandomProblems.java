package org.cubeandconquer.optimize;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.logic.Expr;
import org.cubeandconquer.logic.Problem;
import org.cubeandconquer.logic.Sum;

/**
 * Draws constraints and objectives, each beside plain code that says the same of a row of bits. Bit
 * i is variable i + 1.
 */
public final class RandomProblems {
  public record Rule(Expr expr, LongPredicate holds) {}

  public record Cost(Sum sum, LongUnaryOperator value) {}

  private final Random random;
  private final int variables;

  public RandomProblems(Random random, int variables) {
    this.random = random;
    this.variables = variables;
  }

  public Formula declaration() {
    return Formula.builder().declareVariables(variables).build();
  }

  public Problem problem(List<Rule> rules) {
    Problem problem = Problem.create();
    problem.require(declaration());
    rules.forEach(rule -> problem.require(rule.expr));
    return problem;
  }

  public int dimacs() {
    return (1 + random.nextInt(variables)) * (random.nextBoolean() ? 1 : -1);
  }

  public static Rule literal(int dimacs) {
    return new Rule(
        Expr.literal(dimacs), row -> ((row >> (Math.abs(dimacs) - 1) & 1) != 0) == (dimacs > 0));
  }

  /** Returns a few constraints of all kinds, or those of a vertex cover, whose cores overlap. */
  public List<Rule> rules() {
    boolean cover = random.nextInt(3) == 0;
    return Stream.generate(() -> cover ? edge() : rule())
        .limit(random.nextInt(cover ? 3 * variables : variables))
        .toList();
  }

  public Rule rule() {
    if (random.nextInt(4) > 0) {
      return clause(Stream.generate(() -> literal(dimacs())).limit(random.nextInt(2, 5)).toList());
    }
    Cost load = cost(random.nextInt(2, variables), false);
    long bound = load.value.applyAsLong(random.nextLong());
    Rule fits = new Rule(load.sum.atMost(bound), row -> load.value.applyAsLong(row) <= bound);
    return random.nextBoolean() ? fits : clause(List.of(fits, literal(dimacs())));
  }

  public Cost objective() {
    return cost(random.nextInt(2 * variables), random.nextBoolean());
  }

  /** Returns the least costs in order of importance, or nothing if no row keeps the rules. */
  public Optional<List<Long>> optimum(List<Rule> rules, List<Cost> costs) {
    return LongStream.range(0, 1L << variables)
        .filter(row -> rules.stream().allMatch(rule -> rule.holds.test(row)))
        .mapToObj(row -> costs.stream().mapToLong(cost -> cost.value.applyAsLong(row)).toArray())
        .min(Arrays::compare)
        .map(least -> Arrays.stream(least).boxed().toList());
  }

  public long rowOf(Model model) {
    return IntStream.range(0, variables).mapToLong(i -> model.satisfies(i + 1) ? 1L << i : 0).sum();
  }

  private Rule edge() {
    return clause(List.of(literal(Math.abs(dimacs())), literal(Math.abs(dimacs()))));
  }

  private static Rule clause(List<Rule> parts) {
    return new Rule(
        Expr.anyOf(parts.stream().map(Rule::expr).toList()),
        row -> parts.stream().anyMatch(part -> part.holds.test(row)));
  }

  private Cost cost(int terms, boolean softRules) {
    long heaviest = List.of(1L, 5L, 1000L, Long.MAX_VALUE / 64).get(random.nextInt(4));
    long constant = random.nextLong(-heaviest, heaviest);
    Sum.Builder sum = Sum.builder().add(constant);
    long[] weights = new long[terms];
    Rule[] wishes = new Rule[terms];
    for (int i = 0; i < terms; i++) {
      long size = 1 + random.nextLong(random.nextInt(4) > 0 ? heaviest : 3);
      weights[i] = random.nextInt(5) > 0 ? size : -size;
      wishes[i] = softRules && random.nextBoolean() ? rule() : literal(-Math.abs(dimacs()));
      sum.addUnless(weights[i], wishes[i].expr);
    }
    return new Cost(
        sum.build(),
        row -> {
          long value = constant;
          for (int i = 0; i < terms; i++) {
            value += wishes[i].holds.test(row) ? 0 : weights[i];
          }
          return value;
        });
  }
}

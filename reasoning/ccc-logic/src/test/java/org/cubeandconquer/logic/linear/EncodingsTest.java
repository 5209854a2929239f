package org.cubeandconquer.logic.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;

/** Holds each encoding against arithmetic, on assignments whose sums are at the bound. */
class EncodingsTest {
  private interface Encoding {
    void add(AtMost constraint, int condition, Sink sink);
  }

  /** A random sum, a random assignment, and a solver. */
  private static final class Sample {
    final IncrementalSolver solver = IncrementalSolver.create();
    final Sink sink =
        new Sink(
            solver::newVariable, (clause, size) -> solver.addClause(Arrays.copyOf(clause, size)));
    final Linear sum;
    final int[] assignment;

    Sample(Random random, int terms, long heaviest) {
      Linear.Builder builder = new Linear.Builder();
      for (int i = 1; i <= terms; i++) {
        builder.add(1 + random.nextLong(heaviest), random.nextBoolean() ? i : -i);
      }
      sum = builder.build();
      double share = random.nextDouble();
      assignment =
          Arrays.stream(sum.literals).map(l -> random.nextDouble() < share ? l : -l).toArray();
      solver.addFormula(Formula.builder().declareVariables(terms).build());
    }

    /** Takes the literals that stand for each bound. */
    void check(LongFunction<int[]> bounds) {
      long value = sum.valueIn(Model.of(assignment));
      for (long bound = Math.max(0, value - 2); bound <= value + 1; bound++) {
        if (bound < sum.atMost(bound).total) {
          Result result = solver.solve(Ints.concat(bounds.apply(bound), assignment));
          assertEquals(
              value <= bound, result instanceof Result.Satisfiable, value + " to " + bound);
        }
      }
    }
  }

  private static Sample sample(Random random, int mostTerms) {
    return switch (random.nextInt(3)) {
      case 0 -> new Sample(random, random.nextInt(1, mostTerms), 1);
      case 1 -> new Sample(random, random.nextInt(1, mostTerms), 9);
      default -> new Sample(random, random.nextInt(1, 12), Long.MAX_VALUE / 12);
    };
  }

  private static void check(int mostTerms, Encoding encoding) {
    Trials.run(
        100,
        random -> {
          Sample sample = sample(random, mostTerms);
          sample.check(
              bound -> {
                int condition = sample.sink.newVariable();
                encoding.add(sample.sum.atMost(bound), condition, sample.sink);
                return new int[] {condition};
              });
        });
  }

  @Test
  void theChosenEncoding() {
    check(60, AtMost::encode);
  }

  @Test
  void adders() {
    check(60, Adders::encode);
  }

  @Test
  void aDiagram() {
    check(30, (limit, condition, sink) -> assertTrue(Diagram.encode(limit, 9999, condition, sink)));
  }

  @Test
  void aWatchdog() {
    check(150, Watchdog::encode);
  }

  @Test
  void oneWatchdogServesEveryBound() {
    Trials.run(
        100,
        random -> {
          Sample sample = sample(random, 150);
          sample.check(new Watchdog(sample.sum.atMost(0), sample.sink)::atMost);
        });
  }

  @Test
  void atMostOneOfManyAllowsEachAloneAndNoTwo() {
    Sample sample = new Sample(new Random(1), 50, 1);
    sample.sum.atMost(1).encode(Sink.TRUE, sample.sink);
    assertEquals(51, sample.solver.models(IntStream.rangeClosed(1, 50).toArray()).stream().count());
  }
}

package org.cubeandconquer.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Counter;
import org.cubeandconquer.api.spi.CounterProvider;
import org.junit.jupiter.api.Test;

/**
 * The contract of a {@link CounterProvider}: the counts of brute force, with any memory, on many
 * threads, and however often it is stopped.
 */
public abstract class CounterContract extends ProviderContract<CounterProvider> {
  /** Tests these providers or, if none is given, all that are registered. */
  protected CounterContract(CounterProvider... providers) {
    super(CounterProvider.class, List.of(providers));
  }

  @Test
  void countsUnderAssumptionsAgainAndAgain() {
    trials(
        300,
        (provider, context, random) -> {
          CountingQuestion question = new CountingQuestion(random);
          Counter counter = question.counter(provider, context);
          Counter.Worker worker = counter.newWorker();
          for (int call = 0; call < 5; call++) {
            Cube cube = question.assumptions(random);
            assertCounts(question, cube, worker.count(cube, Limits.NONE));
            if (random.nextInt(4) == 0) {
              counter.shed();
            }
          }
        });
  }

  @Test
  void countsTheModelsOfEachVariable() {
    trials(
        200,
        (provider, context, random) -> {
          CountingQuestion question = new CountingQuestion(random);
          Counter.Worker worker = question.counter(provider, context).newWorker();
          Cube cube = question.assumptions(random);
          worker.count(question.assumptions(random), after(random.nextInt(3)));
          IntFunction<BigInteger> found = worker.countByVariable(cube, Limits.NONE).orElseThrow();
          for (int variable : question.askable()) {
            assertEquals(
                question.count(cube, variable),
                found.apply(variable),
                "the models of variable " + variable + " under " + cube);
          }
        });
  }

  @Test
  void givesLowerBoundsAndCarriesOn() {
    trials(
        200,
        (provider, context, random) -> {
          CountingQuestion question = new CountingQuestion(random);
          Counter counter = question.counter(provider, context);
          Counter.Worker worker = counter.newWorker();
          Cube cube = question.assumptions(random);
          Optional<BigInteger> count = Optional.empty();
          for (int looks = 0; count.isEmpty(); looks++) {
            count = worker.count(cube, after(looks));
            BigInteger bound = worker.lowerBound();
            assertTrue(bound.compareTo(question.count(cube)) <= 0, bound + " is no lower bound");
            if (random.nextInt(3) == 0) {
              byte[] saved = counter.save();
              counter = question.counter(provider, context(provider, random));
              counter.restore(saved);
              worker = counter.newWorker();
            }
          }
          assertCounts(question, cube, count);
        });
  }

  @Test
  void countsOnManyThreads() {
    trials(
        50,
        (provider, context, random) -> {
          CountingQuestion question = new CountingQuestion(random);
          Counter counter = question.counter(provider, context);
          List<Cube> cubes = List.of(question.assumptions(random), question.assumptions(random));
          List<FutureTask<Optional<BigInteger>>> counts = new ArrayList<>();
          for (int thread = 0; thread < 6; thread++) {
            Cube cube = cubes.get(thread % 2);
            counts.add(new FutureTask<>(() -> counter.newWorker().count(cube, Limits.NONE)));
          }
          counts.forEach(count -> new Thread(count).start());
          for (int thread = 0; thread < counts.size(); thread++) {
            assertCounts(question, cubes.get(thread % 2), counts.get(thread).get());
          }
        });
  }

  private static void assertCounts(CountingQuestion question, Cube cube, Optional<?> count) {
    assertEquals(Optional.of(question.count(cube)), count, "the count under " + cube);
  }

  /** Returns limits that cancel a call once it has looked at them some number of times. */
  private static Limits after(int looks) {
    int[] left = {looks};
    return Limits.NONE.withCancellation(() -> left[0]-- <= 0);
  }
}

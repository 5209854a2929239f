package org.cubeandconquer.testkit.contract;

import static org.cubeandconquer.testkit.contract.Fault.assertCaught;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Counter;
import org.cubeandconquer.api.spi.CounterProvider;
import org.junit.jupiter.api.Test;

class FaultyCountersTest {
  /** Takes every assignment for a model. */
  private record IgnoringClauses(BigInteger lowerBound) implements Counter.Worker {
    @Override
    public Optional<BigInteger> count(Cube assumptions, Limits limits) {
      return Optional.of(lowerBound);
    }

    @Override
    public Optional<IntFunction<BigInteger>> countByVariable(Cube assumptions, Limits limits) {
      return Optional.of(variable -> lowerBound.shiftRight(1));
    }

    @Override
    public long work() {
      return 0;
    }

    @Override
    public long conflicts() {
      return 0;
    }
  }

  private static final class Faulty implements CounterProvider, Fault.Named {
    @Override
    public Optional<Counter> create(
        Formula formula,
        BitSet counted,
        BitSet frozen,
        long bytes,
        Limits limits,
        Context context) {
      return Optional.of(() -> new IgnoringClauses(BigInteger.TWO.pow(counted.cardinality())));
    }
  }

  @Test
  void wrongCountsAreCaught() {
    CounterContract contract = new CounterContract(new Faulty()) {};
    assertCaught("the count under", contract::countsUnderAssumptionsAgainAndAgain);
    assertCaught("the count under", contract::countsOnManyThreads);
    assertCaught("the models of variable", contract::countsTheModelsOfEachVariable);
    assertCaught("is no lower bound", contract::givesLowerBoundsAndCarriesOn);
  }
}

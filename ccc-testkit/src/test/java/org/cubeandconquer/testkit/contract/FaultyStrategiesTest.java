package org.cubeandconquer.testkit.contract;

import static org.cubeandconquer.testkit.contract.Fault.assertCaught;

import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.spi.Ability;
import org.cubeandconquer.api.spi.ConquerJob;
import org.cubeandconquer.api.spi.ConquerStrategy;
import org.cubeandconquer.api.spi.ConquerTask;
import org.cubeandconquer.api.spi.ConquerWorker;
import org.cubeandconquer.api.spi.Context;
import org.junit.jupiter.api.Test;

class FaultyStrategiesTest {
  interface Strategy extends ConquerStrategy, Fault.Named {}

  private record ForEachCube(Consumer<ConquerTask> action, Set<Ability> abilities)
      implements Strategy {
    @Override
    public void conquer(ConquerJob job, Context context) {
      job.run(
          job.threads(),
          worker -> Stream.generate(worker::next).takeWhile(Objects::nonNull).forEach(action));
    }
  }

  private static ConquerContract contract(Strategy strategy) {
    return new ConquerContract(strategy) {};
  }

  private static ConquerContract each(Consumer<ConquerTask> action, Ability... abilities) {
    return contract(new ForEachCube(action, Set.of(abilities)));
  }

  @Test
  void aStrategyThatClaimsWhatIsFalse() {
    each(task -> task.solve(Limits.NONE), Ability.PROOFS).settlesEveryCube();
    assertCaught("has a model", each(ConquerTask::refuted)::settlesEveryCube);
    assertCaught("has a model", each(task -> task.refuted(Cube.EMPTY))::settlesEveryCube);
    assertCaught("it blamed", each(task -> task.refuted(Cube.of(99)))::settlesEveryCube);
    assertCaught("PROOFS", each(ConquerTask::refuted, Ability.PROOFS)::settlesEveryCube);
    assertCaught("the model", each(task -> task.satisfied(Model.of()))::settlesEveryCube);
  }

  @Test
  void aStrategyThatLeavesCubesOpen() {
    assertCaught("never called run", contract((job, context) -> {})::settlesEveryCube);
    assertCaught(
        "given null",
        contract((job, context) -> job.run(1, ConquerWorker::next))::settlesEveryCube);
    assertCaught("again and again", each(ConquerTask::split)::settlesEveryCube);
  }

  @Test
  void aStrategyThatTakesTooManyThreads() {
    Strategy greedy = (job, context) -> job.run(job.threads() + 1, ConquerWorker::next);
    assertCaught("workers on", contract(greedy)::settlesEveryCube);
  }
}

package org.cubeandconquer.engine.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.predictor.policy.Sharing;
import org.junit.jupiter.api.Test;

class ExchangeTest {
  private static final int PORTS = 64;

  private final List<String> proof = new ArrayList<>();

  /** Holds its steps back until it is published. */
  private final class Log implements ProofLog {
    private final List<String> steps = new ArrayList<>();

    @Override
    public void add(int[] literals, int size) {
      steps.add("add " + Arrays.toString(Arrays.copyOf(literals, size)));
    }

    @Override
    public void delete(int[] literals, int size) {
      steps.add("delete " + Arrays.toString(Arrays.copyOf(literals, size)));
    }

    @Override
    public void publish() {
      proof.addAll(steps);
      steps.clear();
    }
  }

  @Test
  void countsTheLemmasOfTheWholeFormulaEvenWithNobodyToShareThem() {
    Exchange exchange = new Exchange();
    ExchangePort port = exchange.open(ProofLog.NONE);
    for (Sharing sharing : List.of(Sharing.PORTFOLIO, Sharing.CUBES)) {
      port.share(sharing);
      for (int lemma = 0; lemma < 2000; lemma++) {
        assertFalse(port.wants(sharing == Sharing.CUBES || lemma % 2 == 0 ? 2 : 100, 20));
      }
    }
    assertEquals(2000, exchange.learned.all());
    assertEquals(1000, exchange.learned.good());
  }

  @Test
  void aSharedClauseIsLoggedOnceAndOutlastsEveryStepThatUsedIt() {
    Exchange exchange = new Exchange();
    List<ExchangePort> ports =
        IntStream.range(0, PORTS).mapToObj(i -> exchange.open(new Log())).toList();
    ports.get(0).share(Sharing.PORTFOLIO);
    ports.get(0).export(new int[] {2, 1}, 2, 1);
    ports.get(0).flush();
    assertEquals(List.of("add [2, 1]"), proof);

    List<ExchangePort> recipients = ports.subList(1, PORTS);
    for (ExchangePort port : recipients) {
      port.drain(
          (literals, size, glue) -> {
            port.log().add(new int[] {3}, 1);
            port.log().delete(literals, size);
          });
    }
    for (ExchangePort port : recipients) {
      port.log().publish();
      port.log().publish();
    }
    assertEquals(Collections.nCopies(PORTS - 1, "add [3]"), proof.subList(1, PORTS));
    assertEquals(List.of("delete [1, 2]"), proof.subList(PORTS, proof.size()));
  }
}

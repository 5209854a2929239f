package org.cubeandconquer.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrialsTest {
  private final Properties outside = (Properties) System.getProperties().clone();

  @BeforeEach
  void clearProperties() {
    System.clearProperty("ccc.seed");
    System.clearProperty("ccc.trials");
  }

  @AfterEach
  void restoreProperties() {
    System.setProperties(outside);
  }

  private static List<Long> draws() {
    List<Long> draws = new ArrayList<>();
    Trials.run(4, random -> draws.add(random.nextLong()));
    return draws;
  }

  @Test
  void theSeedsCountUpFromOne() {
    List<Long> usual = draws();
    System.setProperty("ccc.seed", "1");
    assertEquals(usual, draws());
    System.setProperty("ccc.seed", "3");
    assertEquals(usual.subList(2, 4), draws().subList(0, 2));
  }

  @Test
  void freshSeedsAreNewEachTime() {
    System.setProperty("ccc.seed", "fresh");
    assertNotEquals(draws(), draws());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "fresh"})
  void aFailureSaysHowToReplayIt(String seed) {
    System.setProperty("ccc.seed", seed);
    List<Long> draws = new ArrayList<>();
    Trials.Trial failsLast =
        random -> {
          draws.add(random.nextLong());
          assertNotEquals(4, draws.size());
        };
    String message =
        assertThrows(AssertionError.class, () -> Trials.run(4, failsLast)).getMessage();
    System.setProperty("ccc.seed", message.replaceFirst(".*-Dccc.seed=(\\d+) .*", "$1"));
    System.setProperty("ccc.trials", "1");
    assertEquals(draws.subList(3, 4), draws());
  }
}

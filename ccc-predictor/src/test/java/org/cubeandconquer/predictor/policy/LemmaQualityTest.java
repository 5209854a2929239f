package org.cubeandconquer.predictor.policy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class LemmaQualityTest {
  @Test
  void isThePartOfShortOrLowGlueLemmasOnceThereAreEnough() {
    LemmaQuality quality = new LemmaQuality();
    quality.note(2, 1);
    assertEquals(OptionalDouble.empty(), quality.goodPart());
    for (int i = 1; i < 2000; i++) {
      quality.note(30, i % 4 == 0 ? 2 : 9);
    }
    assertEquals(OptionalDouble.of(0.25), quality.goodPart());
  }
}

package org.cubeandconquer.cdcl.phase;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.cdcl.decide.Modes;
import org.cubeandconquer.cdcl.decide.View;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;

class PhaseWalksTest {
  private static final long SEARCH_WORK = 10_000_000;

  /**
   * No assignment leaves fewer than one clause of the pigeons false, and the first walk has that.
   */
  @Test
  void walksThatSetNoRecordFallFromFivePercentToBelowOne() {
    State s = new State(Context.DEFAULT, false);
    s.loader.enqueue(Formulas.pigeonhole(6));
    assertTrue(s.loader.load() && s.attacher.attach());
    View view =
        new View(
            s.variables, s.trail, s.arena, s.watches, new Modes(s.meter, Context.DEFAULT), s.meter);
    SavedPhases saved = new SavedPhases(Context.DEFAULT);
    saved.resize(view.variables());
    PhaseWalks walks = new PhaseWalks(saved, Context.DEFAULT);
    long[] spent = new long[4];
    for (int i = 0; i < spent.length; i++) {
      s.meter.work += SEARCH_WORK;
      long before = s.meter.work;
      walks.walk(view);
      spent[i] = s.meter.work - before;
    }
    assertTrue(spent[0] >= SEARCH_WORK / 20, Arrays.toString(spent));
    assertTrue(spent[3] > 0 && spent[3] < SEARCH_WORK / 100, Arrays.toString(spent));
  }
}

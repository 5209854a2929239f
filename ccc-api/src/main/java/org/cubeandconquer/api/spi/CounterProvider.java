package org.cubeandconquer.api.spi;

import java.util.BitSet;
import java.util.Optional;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;

/** Makes counters, which find the exact number of a formula's models without listing them. */
public interface CounterProvider extends Provider {
  /**
   * Prepares to count the ways in which some variables can be set in a model. It leaves both sets
   * as they are; bit {@code v} is for variable v, which may be in no clause.
   *
   * @param counted the variables that tell models apart
   * @param frozen the variables that may be assumed or asked about
   * @param bytes about how much memory it may fill with what it remembers
   * @return nothing if a limit was reached
   */
  Optional<Counter> create(
      Formula formula, BitSet counted, BitSet frozen, long bytes, Limits limits, Context context);
}

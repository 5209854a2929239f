package org.cubeandconquer.logic.linear;

import java.util.Arrays;

/**
 * Bounds a sum by one {@link Count} for each bit of its weights, half of which carries to the next
 * (Bailleux, Boufkhad and Roussel, 2009). Only the last count is looked at, so a tare is added that
 * makes the first forbidden value a multiple of its unit. For 5 x + 3 y + 2 z at most 6, the unit
 * is 4 and the tare 1: the sum and the tare must not reach two fours.
 *
 * <p>If the tare's bits are variables, one encoding serves every bound (Paxian, Reimer and Becker,
 * 2018).
 */
public final class Watchdog {
  private final int[] tare;
  private final Count units;

  /** Encodes the terms of a constraint, for any bound. */
  public Watchdog(AtMost terms, Sink sink) {
    tare = new int[topBit(terms)];
    Arrays.setAll(tare, bit -> sink.newVariable());
    units = count(terms, tare, sink);
  }

  /**
   * Returns literals that can all be true exactly if the sum is at most a bound, which is from 0 to
   * below the total.
   */
  public int[] atMost(long bound) {
    int[] literals = new int[tare.length + 1];
    literals[0] = -units.atLeast((int) (bound >> tare.length) + 1);
    for (int bit = 0; bit < tare.length; bit++) {
      literals[bit + 1] = isSet(bound, bit) ? -tare[bit] : tare[bit];
    }
    return literals;
  }

  static void encode(AtMost constraint, int condition, Sink sink) {
    int[] tare = new int[topBit(constraint)];
    Arrays.setAll(tare, bit -> isSet(constraint.bound, bit) ? Sink.FALSE : Sink.TRUE);
    int tooMany = (int) (constraint.bound >> tare.length) + 1;
    sink.addIf(condition, -count(constraint, tare, sink).atLeast(tooMany));
  }

  private static Count count(AtMost terms, int[] tare, Sink sink) {
    Count count = Count.of(new int[0], sink);
    int[] column = new int[terms.literals.length + 1];
    for (int bit = 0; bit <= tare.length; bit++) {
      int size = 0;
      for (int i = 0; i < terms.literals.length; i++) {
        column[size] = terms.literals[i];
        size += isSet(terms.weights[i], bit) ? 1 : 0;
      }
      column[size] = bit < tare.length ? tare[bit] : Sink.FALSE;
      count = Count.of(Arrays.copyOf(column, size + 1), sink).plus(count.half(0), sink);
    }
    return count;
  }

  private static int topBit(AtMost terms) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(terms.weights[0]);
  }

  static boolean isSet(long number, int bit) {
    return bit < Long.SIZE && (number >> bit & 1) != 0;
  }
}

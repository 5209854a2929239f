package org.cubeandconquer.proof.write;

/** How one step of a proof becomes bytes. */
interface Encoding {
  /** The most bytes that a literal takes, and that the frame of a step takes. */
  int MAX_BYTES = 12;

  /** Encodes a step at {@code buffer[at]}, where there is room for it, and returns its end. */
  int encode(boolean deletion, int[] literals, int size, byte[] buffer, int at);
}

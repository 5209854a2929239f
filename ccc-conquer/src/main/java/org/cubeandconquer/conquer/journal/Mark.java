package org.cubeandconquer.conquer.journal;

/** A prefix of the proof: its length and its CRC-32C. */
record Mark(long length, int checksum) {
  static final Mark START = new Mark(0, 0);
}

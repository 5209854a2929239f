package org.cubeandconquer.proof.write;

import java.util.Arrays;

/**
 * The bytes of the latest step's literals. Steps under one cube begin alike, so only the literals
 * after the first difference are encoded anew.
 */
final class EncodedClause {
  private final Encoding encoding;
  private int[] literals = {};
  private int size;
  private byte[] bytes = {};

  /** By count: the bytes that so many literals take. */
  private int[] lengths = {0};

  EncodedClause(Encoding encoding) {
    this.encoding = encoding;
  }

  /** Writes a clause's literals at {@code buffer[at]}, where there is room, and returns the end. */
  int put(int[] clause, int count, byte[] buffer, int at) {
    if (count > literals.length) {
      grow(count);
    }
    int common = Math.min(size, count);
    // Arrays.mismatch measured slower on steps of the usual length.
    int same = 0;
    while (same < common && literals[same] == clause[same]) {
      same++;
    }
    int length = lengths[same];
    for (int i = same; i < count; i++) {
      literals[i] = clause[i];
      length = encoding.literal(clause[i], bytes, length);
      lengths[i + 1] = length;
    }
    size = count;
    System.arraycopy(bytes, 0, buffer, at, length);
    return at + length;
  }

  private void grow(int count) {
    int capacity = count + Math.min(count, 1024);
    literals = Arrays.copyOf(literals, capacity);
    lengths = Arrays.copyOf(lengths, capacity + 1);
    bytes = Arrays.copyOf(bytes, Math.multiplyExact(Encoding.MAX_BYTES, capacity));
  }
}

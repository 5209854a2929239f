package org.cubeandconquer.count.search;

import java.util.Arrays;
import org.cubeandconquer.count.solve.Ints;

/**
 * Packs a component as its variables, and those of its clauses that have lost a literal. The others
 * lie wholly within the variables, and so need no mention (Thurley, "sharpSAT", 2006).
 *
 * <p>A key is the number of variables, and then both sorted lists as runs of neighbouring numbers.
 * A run is twice the gap before it, plus 1 if its further length follows: 3, 4, 5, 9 is 7, 2, 6.
 * Each number takes seven bits to a byte.
 */
final class Keys {
  private byte[] buffer = new byte[64];
  private int at;

  byte[] pack(Ints variables, Ints clauses) {
    int most = 10 * (1 + variables.size() + clauses.size());
    if (buffer.length < most) {
      buffer = new byte[2 * most];
    }
    at = 0;
    write(variables.size());
    writeRuns(variables);
    writeRuns(clauses);
    return Arrays.copyOf(buffer, at);
  }

  /** Replaces a list by the variables of a key. */
  void unpackVariables(byte[] key, Ints variables) {
    variables.clear();
    at = 0;
    int next = 0;
    for (int size = read(key); variables.size() < size; ) {
      int head = read(key);
      next += head >>> 1;
      for (int more = (head & 1) == 0 ? 0 : read(key); more >= 0; more--) {
        variables.add(next++);
      }
    }
  }

  private void writeRuns(Ints sorted) {
    int next = 0;
    for (int i = 0; i < sorted.size(); ) {
      int first = sorted.get(i++);
      int more = 0;
      for (; i < sorted.size() && sorted.get(i) == first + more + 1; i++) {
        more++;
      }
      write(2 * (first - next) + (more > 0 ? 1 : 0));
      if (more > 0) {
        write(more);
      }
      next = first + more + 1;
    }
  }

  private void write(int number) {
    int rest = number;
    for (; (rest & ~0x7f) != 0; rest >>>= 7) {
      buffer[at++] = (byte) (rest | 0x80);
    }
    buffer[at++] = (byte) rest;
  }

  private int read(byte[] key) {
    int number = 0;
    for (int shift = 0; ; shift += 7) {
      byte part = key[at++];
      number |= (part & 0x7f) << shift;
      if (part >= 0) {
        return number;
      }
    }
  }
}

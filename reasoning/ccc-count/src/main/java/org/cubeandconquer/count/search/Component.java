package org.cubeandconquer.count.search;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A part of the formula that shares no free variable with the rest. It is equal to another only if
 * their whole {@linkplain Keys keys} are.
 */
final class Component {
  /** What one costs in the cache besides its key and the digits of its count. */
  private static final long OVERHEAD_BYTES = 168;

  final byte[] key;

  /** The variable to branch on; -1 if none of its variables is counted. */
  final int decision;

  private final int hash;

  /** At least 1; null until it is known, and for good if it has no model. */
  volatile @Nullable BigInteger count;

  /** Hints that threads race on: the cache's epoch of its last use, and the half last entered. */
  int lastUse;

  int lastEntered = -1;

  Component(byte[] key, int decision) {
    this.key = key;
    this.decision = decision;
    int mixed = 0;
    for (byte part : key) {
      // The 31 of Arrays.hashCode is smaller than a byte, which makes short keys collide.
      mixed = (Integer.rotateLeft(mixed, 5) + part) * 0x9e3779b1;
    }
    hash = mixed;
  }

  /** Returns its memory, without its count's digits. */
  long bytes() {
    return OVERHEAD_BYTES + key.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Component that && Arrays.equals(key, that.key);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}

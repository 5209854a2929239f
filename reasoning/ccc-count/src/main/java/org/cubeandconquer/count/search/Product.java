package org.cubeandconquer.count.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Multiplies numbers of like size together first, so that many take less than quadratic time. */
final class Product {
  /** Each is more than twice as long as the next. */
  private final List<BigInteger> factors = new ArrayList<>(2);

  void multiply(BigInteger factor) {
    BigInteger merged = factor;
    for (int last = factors.size() - 1;
        last >= 0 && factors.get(last).bitLength() <= 2L * merged.bitLength() + Long.SIZE;
        last--) {
      merged = merged.multiply(factors.remove(last));
    }
    factors.add(merged);
  }

  BigInteger value() {
    BigInteger value = factors.isEmpty() ? BigInteger.ONE : factors.get(factors.size() - 1);
    for (int i = factors.size() - 2; i >= 0; i--) {
      value = value.multiply(factors.get(i));
    }
    return value;
  }
}

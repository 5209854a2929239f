package org.cubeandconquer.proof.write;

/** Writes numbers as ASCII digits, without the string that the JDK would allocate for each. */
public final class Decimal {
  private Decimal() {}

  /** Writes a number other than the least integer at {@code buffer[at]}, and returns its end. */
  public static int put(int number, byte[] buffer, int at) {
    if (number < 0) {
      buffer[at++] = '-';
    }
    int rest = Math.abs(number);
    int end = at + 1;
    for (long power = 10; power <= rest; power *= 10) {
      end++;
    }
    for (int digit = end - 1; digit >= at; digit--) {
      buffer[digit] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    return end;
  }
}

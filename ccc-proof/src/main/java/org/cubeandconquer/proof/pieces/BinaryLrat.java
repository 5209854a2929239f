package org.cubeandconquer.proof.pieces;

import java.io.IOException;
import java.io.OutputStream;

/** Writes binary LRAT: a letter for each step, and signed numbers in groups of seven bits. */
final class BinaryLrat {
  private static final int LONGEST_NUMBER = 5;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int length;

  BinaryLrat(OutputStream out) {
    this.out = out;
  }

  BinaryLrat begin(char letter) throws IOException {
    makeRoom();
    buffer[length++] = (byte) letter;
    return this;
  }

  BinaryLrat number(int number) throws IOException {
    makeRoom();
    int code = 2 * Math.abs(number) + (number < 0 ? 1 : 0);
    for (; code >>> 7 != 0; code >>>= 7) {
      buffer[length++] = (byte) (code | 0x80);
    }
    buffer[length++] = (byte) code;
    return this;
  }

  private void makeRoom() throws IOException {
    if (length > buffer.length - LONGEST_NUMBER) {
      flush();
    }
  }

  void flush() throws IOException {
    out.write(buffer, 0, length);
    length = 0;
  }
}

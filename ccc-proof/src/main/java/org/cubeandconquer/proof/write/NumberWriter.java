package org.cubeandconquer.proof.write;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.cubeandconquer.proof.limit.Meter;

/** Writes text whose lines are numbers that end in 0, as those of DIMACS and LRAT do. */
public final class NumberWriter implements Closeable {
  private static final int LONGEST_WORD = 16;

  private final OutputStream out;
  private final Meter meter;
  private final byte[] buffer = new byte[1 << 16];
  private int length;

  /** Starts to write to a stream. Each byte counts as work. */
  public NumberWriter(OutputStream out, Meter meter) {
    this.out = out;
    this.meter = meter;
  }

  /** Starts a file, which an interrupt does not close. */
  public static NumberWriter to(Path file, Meter meter) throws IOException {
    return new NumberWriter(new FileOutputStream(file.toFile()), meter);
  }

  /** Writes a short word as it is. */
  public NumberWriter text(String word) throws IOException {
    makeRoom();
    for (int i = 0; i < word.length(); i++) {
      buffer[length++] = (byte) word.charAt(i);
    }
    return this;
  }

  /** Writes a number. */
  public NumberWriter number(int number) throws IOException {
    makeRoom();
    length = Decimal.put(number, buffer, length);
    buffer[length++] = ' ';
    return this;
  }

  /** Writes some numbers. */
  public NumberWriter all(int[] numbers) throws IOException {
    for (int number : numbers) {
      number(number);
    }
    return this;
  }

  /** Ends a line with its 0. */
  public void endLine() throws IOException {
    endLineWith(0);
  }

  /** Ends a line with another number. */
  public void endLineWith(int number) throws IOException {
    number(number);
    buffer[length - 1] = '\n';
  }

  /** Writes out all so far, and leaves the stream open. */
  public void flush() throws IOException {
    drain();
    out.flush();
  }

  private void makeRoom() throws IOException {
    if (length > buffer.length - LONGEST_WORD) {
      meter.spend(length);
      drain();
    }
  }

  private void drain() throws IOException {
    out.write(buffer, 0, length);
    length = 0;
  }

  @Override
  public void close() throws IOException {
    try (out) {
      drain();
    }
  }
}

package org.cubeandconquer.icnf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.spi.FormulaFormat;
import org.cubeandconquer.icnf.read.Dialect;

/** Writes a header, then one clause or cube a line. */
final class LineWriter implements FormulaFormat.Writer {
  /** Room for "a ", a sign, ten digits and a space. */
  private static final int ROOM = 16;

  private final OutputStream out;
  private final Dialect dialect;
  private final byte[] buffer = new byte[1 << 16];
  private int end;

  LineWriter(OutputStream out, Dialect dialect, String header) {
    this.out = out;
    this.dialect = dialect;
    for (byte character : header.getBytes(StandardCharsets.US_ASCII)) {
      buffer[end++] = character;
    }
  }

  @Override
  public void clause(int[] literals, int size) throws IOException {
    if (dialect == Dialect.CUBES) {
      throw new UnsupportedOperationException("the format 'cubes' cannot hold clauses");
    }
    line(literals, size);
  }

  @Override
  public void cube(Cube cube) throws IOException {
    if (dialect == Dialect.DIMACS) {
      throw new UnsupportedOperationException("the format 'dimacs' cannot hold cubes");
    }
    makeRoom();
    buffer[end++] = 'a';
    buffer[end++] = ' ';
    line(cube.toArray(), cube.size());
  }

  @Override
  public void finish() throws IOException {
    drain();
    out.flush();
  }

  private void line(int[] literals, int size) throws IOException {
    for (int i = 0; i < size; i++) {
      number(literals[i], ' ');
    }
    number(0, '\n');
  }

  private void number(int number, char separator) throws IOException {
    makeRoom();
    if (number < 0) {
      buffer[end++] = '-';
    }
    int rest = Math.abs(number);
    int digits = 1;
    for (long power = 10; power <= rest; power *= 10) {
      digits++;
    }
    for (int i = end + digits - 1; i >= end; i--) {
      buffer[i] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    end += digits;
    buffer[end++] = (byte) separator;
  }

  private void makeRoom() throws IOException {
    if (buffer.length - end < ROOM) {
      drain();
    }
  }

  private void drain() throws IOException {
    out.write(buffer, 0, end);
    end = 0;
  }
}

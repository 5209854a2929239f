package org.cubeandconquer.engine.journal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;

/** Writes the values of a record, all as numbers in groups of seven bits. */
final class Encoder {
  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 12];
  private int filled;

  Encoder(OutputStream out) {
    this.out = out;
  }

  Encoder number(long value) throws IOException {
    if (filled + 10 > buffer.length) {
      finish();
    }
    for (; value >>> 7 != 0; value >>>= 7) {
      buffer[filled++] = (byte) (value | 0x80);
    }
    buffer[filled++] = (byte) value;
    return this;
  }

  Encoder literal(int literal) throws IOException {
    return number(2L * Math.abs(literal) + (literal < 0 ? 1 : 0));
  }

  Encoder text(String text) throws IOException {
    number(text.length());
    for (int i = 0; i < text.length(); i++) {
      number(text.charAt(i));
    }
    return this;
  }

  Encoder bytes(byte[] bytes) throws IOException {
    number(bytes.length);
    for (byte part : bytes) {
      number(Byte.toUnsignedInt(part));
    }
    return this;
  }

  Encoder cubes(Collection<Cube> cubes) throws IOException {
    number(cubes.size());
    for (Cube cube : cubes) {
      number(cube.size());
      for (int i = 0; i < cube.size(); i++) {
        literal(cube.literal(i));
      }
    }
    return this;
  }

  Encoder formula(Formula formula) throws IOException {
    number(formula.variables()).number(formula.clauses());
    for (int clause = 0; clause < formula.clauses(); clause++) {
      int size = formula.size(clause);
      number(size);
      for (int i = 0; i < size; i++) {
        literal(formula.literal(clause, i));
      }
    }
    return this;
  }

  /** Writes out what is buffered. */
  void finish() throws IOException {
    out.write(buffer, 0, filled);
    filled = 0;
  }
}

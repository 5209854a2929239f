package org.cubeandconquer.engine.journal;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;

/** Reads what an {@link Encoder} wrote. */
final class Decoder {
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 12];
  private int next;
  private int filled;

  Decoder(InputStream in) {
    this.in = in;
  }

  long number() throws IOException {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      if (next == filled) {
        next = 0;
        filled = in.readNBytes(buffer, 0, buffer.length);
        if (filled == 0) {
          throw new IllegalArgumentException("a record ends early");
        }
      }
      byte group = buffer[next++];
      value |= (group & 0x7FL) << shift;
      if (group >= 0) {
        return value;
      }
    }
  }

  int count() throws IOException {
    return Math.toIntExact(number());
  }

  static int literalOf(int code) {
    return (code & 1) == 0 ? code >> 1 : -(code >> 1);
  }

  String text() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int left = count(); left > 0; left--) {
      text.append((char) count());
    }
    return text.toString();
  }

  byte[] bytes() throws IOException {
    byte[] bytes = new byte[count()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) count();
    }
    return bytes;
  }

  List<Cube> cubes() throws IOException {
    List<Cube> cubes = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      cubes.add(Cube.of(literals()));
    }
    return cubes;
  }

  Formula formula() throws IOException {
    Formula.Builder formula = Formula.builder().declareVariables(count());
    for (int left = count(); left > 0; left--) {
      formula.add(literals());
    }
    return formula.build();
  }

  private int[] literals() throws IOException {
    int[] literals = new int[count()];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = literalOf(count());
    }
    return literals;
  }
}

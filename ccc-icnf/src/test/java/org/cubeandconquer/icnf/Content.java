package org.cubeandconquer.icnf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.FormulaFormat;
import org.cubeandconquer.icnf.read.CompetitionListener;

/** What a reader reported: clauses and cubes as lines of text, and warnings. */
final class Content implements CompetitionListener {
  final List<String> lines = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  final List<String> counting = new ArrayList<>();
  int variables;

  static Content read(FormulaFormat format, InputStream in, boolean force) throws IOException {
    Content content = new Content();
    format.read(in, force, content, Context.DEFAULT);
    return content;
  }

  static Content read(FormulaFormat format, byte[] file) throws IOException {
    return read(format, new ByteArrayInputStream(file), false);
  }

  /** Returns the bytes of a text in which a bar stands for a line end. */
  static byte[] bytes(String text) {
    return text.replace('|', '\n').getBytes(StandardCharsets.UTF_8);
  }

  /** Returns a stream that hands over one byte a call and promises none, as a slow pipe does. */
  static InputStream trickle(byte[] file) {
    return new ByteArrayInputStream(file) {
      @Override
      public synchronized int read(byte[] buffer, int offset, int length) {
        return super.read(buffer, offset, Math.min(length, 1));
      }

      @Override
      public synchronized int available() {
        return 0;
      }

      @Override
      public void close() {
        throw new AssertionError("the reader closed its caller's stream");
      }
    };
  }

  @Override
  public void clause(int[] literals, int size) {
    lines.add(Arrays.toString(Arrays.copyOf(literals, size)));
  }

  @Override
  public void cube(Cube cube) {
    lines.add("a" + cube);
  }

  @Override
  public void variables(int count) {
    variables = count;
  }

  @Override
  public void projection(BitSet shown) {
    counting.add(shown.toString());
  }

  @Override
  public void countingCompetition() {
    counting.add("competition");
  }

  @Override
  public void uncountable(String reason) {
    counting.add(reason);
  }

  @Override
  public void warning(String message) {
    warnings.add(message);
  }

  @Override
  public String toString() {
    return String.join("", lines);
  }
}

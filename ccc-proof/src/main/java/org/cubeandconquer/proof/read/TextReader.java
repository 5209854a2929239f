package org.cubeandconquer.proof.read;

import java.io.IOException;
import org.cubeandconquer.api.InputException;

/** Reads textual DRAT, with any spacing, any line ends and {@code c} comments. */
final class TextReader extends ProofReader {
  private final ByteSource source;
  private long line = 1;
  private int current = ' ';

  TextReader(ByteSource source) {
    this.source = source;
    // Glucose heads its proofs with this line.
    if (source.start().startsWith("o proof DRUP")) {
      current = 'c';
    }
  }

  static boolean isSpace(int b) {
    return b == ' ' || (b >= '\t' && b <= '\r');
  }

  static boolean endsLine(int b) {
    return b == '\n' || b == '\r';
  }

  @Override
  public boolean next() throws IOException {
    skipBlanks();
    begin(current == 'd', line);
    if (current == 'd') {
      current = source.read();
    }
    for (skipBlanks(); current != ByteSource.END; skipBlanks()) {
      boolean negative = current == '-';
      if (negative) {
        current = source.read();
      }
      if (current == ByteSource.END) {
        break;
      }
      long variable = readNumber();
      if (variable == 0 && !negative) {
        return true;
      }
      append(variable, negative);
    }
    return false;
  }

  @Override
  public String describe(long position) {
    return "line " + position;
  }

  private long readNumber() throws IOException {
    long number = 0;
    do {
      if (current < '0' || current > '9') {
        throw unexpected();
      }
      number = Math.min(10 * number + (current - '0'), Integer.MAX_VALUE + 1L);
      current = source.read();
    } while (current != ByteSource.END && !isSpace(current));
    return number;
  }

  private void skipBlanks() throws IOException {
    boolean comment = false;
    while (isSpace(current) || current == 'c' || (comment && current != ByteSource.END)) {
      int passed = current;
      current = source.read();
      comment = (comment || passed == 'c') && !endsLine(passed);
      if (passed == '\n' || (passed == '\r' && current != '\n')) {
        line++;
      }
    }
  }

  private InputException unexpected() {
    String advice =
        switch (current) {
          case 'p' -> "this looks like a formula; give the formula first and its proof second";
          case 'd' -> "a 0 is missing, or this is LRAT";
          default -> "the proof is damaged or not DRAT";
        };
    return new InputException(
        describe(line) + ": expected a literal, not " + quote(current) + ": " + advice);
  }
}

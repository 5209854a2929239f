package org.cubeandconquer.icnf.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import org.cubeandconquer.api.InputException;

/** Splits text into numbers and words, and knows where each stands. A number allocates nothing. */
final class Tokenizer {
  /** What {@link #next} found. */
  enum Token {
    NUMBER,
    WORD,
    END
  }

  /** Larger numbers are read as this one, which is past every limit, so none wraps round. */
  private static final long HUGE = 1L << 40;

  /** Longer tokens are cut here. Twice as much is kept buffered, so no token meets a refill. */
  private static final int LONGEST_TOKEN = 40;

  /** Every number of up to this many digits fits an {@code int}. */
  private static final int DIGITS_OF_AN_INT = 9;

  /** Control-Z, with which DOS programs end a text. */
  private static final byte DOS_END = 0x1a;

  private final InputStream in;
  private final byte[] buffer = new byte[(1 << 16) + 1];
  private int at;
  private int end;
  private boolean drained;
  private long bufferOffset;

  private long line = 1;
  private long lineOffset;
  private long previousTokenLine;
  private long tokenLine;
  private int tokenStart;
  private long number;

  Tokenizer(InputStream in) {
    this.in = in;
  }

  /** Moves to the next token. */
  Token next() throws IOException {
    return next(false);
  }

  /** Moves to the next token if this line has one, and otherwise stays at the line's end. */
  Token nextOnLine() throws IOException {
    return next(true);
  }

  private Token next(boolean onLine) throws IOException {
    while (true) {
      if (end - at < 2 * LONGEST_TOKEN && !drained) {
        refill();
      }
      byte first = buffer[at];
      if (first == ' ') {
        at++;
      } else if (first == '\n' || first == '\r') {
        if (onLine) {
          return Token.END;
        }
        at += first == '\r' && buffer[at + 1] == '\n' ? 2 : 1;
        line++;
        lineOffset = bufferOffset + at;
      } else if (first > ' ' || (at < end && spaceAt(at) == 0)) {
        return token(first);
      } else if (at == end) {
        return Token.END;
      } else {
        int length = spaceAt(at);
        at += length;
        lineOffset += isByteOrderMark(at - length) ? length : length - 1;
      }
    }
  }

  /**
   * Moves over the next line if it is one clause as programs write it, such as {@code 1 -2 0}. That
   * saves a third of the time of reading.
   *
   * @return the number of its literals; or -1, having moved nowhere, if the line is anything else,
   *     is not buffered whole, or has too many literals or too large a variable
   */
  int plainClause(int[] literals, int largestVariable) {
    byte[] text = buffer;
    int i = at;
    byte separator = '\n';
    for (int size = 0; size < literals.length && text[i++] == separator; size++) {
      int minus = text[i] == '-' ? 1 : 0;
      i += minus;
      int firstDigit = i;
      int value = 0;
      for (int digit; (digit = text[i] - '0') >= 0 && digit <= 9; i++) {
        value = 10 * value + digit;
      }
      if (i == firstDigit || i - firstDigit > DIGITS_OF_AN_INT || value > largestVariable) {
        return -1;
      } else if (value == 0 && minus == 0 && text[i] == '\n') {
        lineOffset = bufferOffset + at + 1;
        tokenLine = ++line;
        at = i;
        return size;
      } else if (value == 0) {
        return -1;
      }
      literals[size] = (1 - 2 * minus) * value;
      separator = ' ';
    }
    return -1;
  }

  private Token token(byte first) {
    previousTokenLine = tokenLine;
    tokenLine = line;
    tokenStart = at;
    int firstDigit = first == '-' || first == '+' ? at + 1 : at;
    int i = firstDigit;
    long value = 0;
    int digit;
    while ((digit = buffer[i] - '0') >= 0 && digit <= 9) {
      value = Math.min(HUGE, 10 * value + digit);
      i++;
    }
    // A signed zero is no number: it may be a literal of variables that count from 0.
    boolean isNumber = value > 0 || (i > at && firstDigit == at);
    if (isNumber && i - at <= LONGEST_TOKEN && (endsToken(i) || (value == 0 && startsComment(i)))) {
      at = i;
      number = first == '-' ? -value : value;
      return Token.NUMBER;
    }
    do {
      at++;
    } while (at - tokenStart < LONGEST_TOKEN && !endsToken(at));
    return Token.WORD;
  }

  /** A comment may touch a closing 0. After any other number it may as well be a slip. */
  private boolean startsComment(int i) {
    return buffer[i] == 'c' || buffer[i] == 'C' || buffer[i] == '#';
  }

  private boolean endsToken(int i) {
    byte next = buffer[i];
    return next == ' ' || next == '\n' || next == '\r' || i == end || spaceAt(i) > 0;
  }

  /** Returns the bytes that a rarer space takes here, or 0 if there is none. */
  private int spaceAt(int i) {
    int first = buffer[i] & 0xff;
    if (first == '\t' || first == '\f' || first == 0x0b || first == DOS_END || first == 0xa0) {
      return 1;
    }
    if (first == 0xc2 && buffer[i + 1] == (byte) 0xa0) {
      return 2;
    }
    return isByteOrderMark(i)
            || Character.getType(threeByteCharacter(i)) == Character.SPACE_SEPARATOR
        ? 3
        : 0;
  }

  private boolean isByteOrderMark(int i) {
    return threeByteCharacter(i) == 0xfeff;
  }

  private int threeByteCharacter(int i) {
    if ((buffer[i] & 0xf0) != 0xe0
        || (buffer[i + 1] & 0xc0) != 0x80
        || (buffer[i + 2] & 0xc0) != 0x80) {
      return 0;
    }
    return ((buffer[i] & 0x0f) << 12) | ((buffer[i + 1] & 0x3f) << 6) | (buffer[i + 2] & 0x3f);
  }

  /** Skips the rest of the line, whatever its length and encoding. */
  void skipLine() throws IOException {
    while (true) {
      int i = at;
      while (i < end && buffer[i] != '\n' && buffer[i] != '\r') {
        i++;
      }
      at = i;
      if (at < end || drained) {
        return;
      }
      refill();
    }
  }

  private void refill() throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("reading was interrupted");
    }
    System.arraycopy(buffer, at, buffer, 0, end - at);
    bufferOffset += at;
    end -= at;
    at = 0;
    while (end < 2 * LONGEST_TOKEN && !drained) {
      int count = in.read(buffer, end, buffer.length - 1 - end);
      drained = count < 0;
      end += Math.max(count, 0);
    }
    // A sentinel that is neither digit nor space spares the inner loops a second test.
    buffer[end] = 0;
  }

  /** Returns the value of the current number. */
  long number() {
    return number;
  }

  /** Returns the current token's text. */
  String text() {
    return new String(buffer, tokenStart, at - tokenStart, StandardCharsets.UTF_8);
  }

  /** Returns the current token in quotes, as printable ASCII that cannot break a message's line. */
  String quoted() {
    StringBuilder quoted = new StringBuilder("'");
    for (char c : text().toCharArray()) {
      if (quoted.length() > LONGEST_TOKEN) {
        return quoted + "...'";
      }
      quoted.append(c >= ' ' && c <= '~' ? c : String.format("<U+%04X>", (int) c));
    }
    return quoted.append(at - tokenStart == LONGEST_TOKEN ? "...'" : "'").toString();
  }

  /** Returns whether the current token is the first of its line. */
  boolean startsLine() {
    return tokenLine != previousTokenLine;
  }

  /** Returns the line of the current token or, at the end, of the last one. */
  long line() {
    return tokenLine;
  }

  /** Returns an error at the current token. */
  InputException error(String message) {
    long column = bufferOffset + tokenStart - lineOffset + 1;
    return new InputException("line " + tokenLine + ", column " + column + ": " + message);
  }
}

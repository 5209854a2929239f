package org.cubeandconquer.proof.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import org.cubeandconquer.proof.limit.Meter;

/** A stream's bytes, one at a time, without the lock that a buffered stream takes for each. */
final class ByteSource {
  static final int END = -1;

  /** The bytes that can be seen before any is read. */
  static final int PREVIEW = 1 << 16;

  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

  private final InputStream in;
  private final Meter meter;
  private final byte[] buffer = new byte[PREVIEW];
  private final String start;
  private int next;
  private int limit;
  private long passed;

  /** Starts behind a byte-order mark, if there is one. */
  ByteSource(InputStream in, Meter meter) throws IOException {
    this.in = in;
    this.meter = meter;
    limit = in.readNBytes(buffer, 0, buffer.length);
    String first = new String(buffer, 0, limit, ISO_8859_1);
    next = first.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0;
    start = first.substring(next);
  }

  /** Returns the first bytes, a character for each. */
  String start() {
    return start;
  }

  /**
   * Returns whether the steps are binary. A binary deletion can look like text, as in {@code d 0},
   * up to the zero byte that ends it. If that is out of sight, the step has other bytes that text
   * allows only in comments.
   */
  boolean isBinary() {
    if (!start.startsWith("d")) {
      return start.startsWith("a");
    }
    boolean comments = false;
    for (int i = 1; i < start.length(); i++) {
      int b = start.charAt(i);
      comments |= b == 'c' && TextReader.endsLine(start.charAt(i - 1));
      if (b == 0 || (!comments && (b > '~' || (b < ' ' && !TextReader.isSpace(b))))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the next byte, or {@link #END}. */
  int read() throws IOException {
    return next < limit || refill() ? buffer[next++] & 0xff : END;
  }

  /** Returns the number of bytes read so far. */
  long offset() {
    return passed + next;
  }

  private boolean refill() throws IOException {
    meter.spend(limit);
    passed += limit;
    next = 0;
    limit = Math.max(0, in.read(buffer));
    return limit > 0;
  }
}

package org.cubeandconquer.proof.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * The stream that all logs append to, which fixes the order of the steps. It has a buffer of its
 * own, so that most appends are one copy. After a failure, every call fails.
 */
final class SharedStream {
  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 18];
  private int length;
  private volatile @Nullable IOException failure;

  SharedStream(OutputStream out) {
    this.out = out;
  }

  /** Throws if a write has failed, in any thread. */
  void requireIntact() {
    IOException cause = failure;
    if (cause != null) {
      throw new UncheckedIOException(cause.getMessage(), cause);
    }
  }

  /** Appends whole steps. */
  synchronized void append(byte[] steps, int count) {
    for (int done = 0; done < count; ) {
      requireIntact();
      int part = Math.min(count - done, buffer.length - length);
      System.arraycopy(steps, done, buffer, length, part);
      length += part;
      done += part;
      if (length == buffer.length) {
        drain(false);
      }
    }
  }

  /** Writes out all that was appended. */
  synchronized void flush() {
    requireIntact();
    drain(true);
  }

  private void drain(boolean flush) {
    try {
      out.write(buffer, 0, length);
      length = 0;
      if (flush) {
        out.flush();
      }
    } catch (IOException e) {
      failure = e;
    } catch (UncheckedIOException e) {
      failure = e.getCause();
    } catch (RuntimeException e) {
      // Whatever the cause, part of the buffer may be out, so the proof cannot go on.
      failure = new IOException(e);
    }
    requireIntact();
  }
}

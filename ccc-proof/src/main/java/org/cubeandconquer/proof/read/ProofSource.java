package org.cubeandconquer.proof.read;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.cubeandconquer.proof.limit.Meter;

/** A proof's bytes, which can be read again from the start if its format was guessed wrongly. */
public final class ProofSource {
  /** The bytes that are kept of a stream which cannot go back by itself, such as a pipe. */
  private static final int KEPT = 1 << 24;

  private static final long NOWHERE = -1;

  private final InputStream in;
  private final Meter meter;
  private final long filePosition;
  private ByteSource bytes;

  /** Starts at a stream's next byte. Each byte that is read counts as work. */
  public ProofSource(InputStream raw, Meter meter) throws IOException {
    // Asking an interrupted thread's file for its position would close it.
    meter.look();
    this.meter = meter;
    filePosition = position(raw);
    in = raw.markSupported() || filePosition != NOWHERE ? raw : new BufferedInputStream(raw);
    in.mark(KEPT);
    bytes = open();
  }

  /** Goes back to the start, and returns false if the stream cannot. */
  public boolean rewind() throws IOException {
    meter.look();
    try {
      if (in instanceof FileInputStream file && filePosition != NOWHERE) {
        file.getChannel().position(filePosition);
      } else {
        in.reset();
      }
    } catch (IOException tooFar) {
      return false;
    }
    bytes = open();
    return true;
  }

  ByteSource bytes() {
    return bytes;
  }

  private ByteSource open() throws IOException {
    return new ByteSource(WideText.narrowed(in), meter);
  }

  private static long position(InputStream raw) {
    try {
      return raw instanceof FileInputStream file ? file.getChannel().position() : NOWHERE;
    } catch (IOException pipe) {
      return NOWHERE;
    }
  }
}

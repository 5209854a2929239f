package org.cubeandconquer.cli.files;

import com.google.common.io.CountingInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A file's plain bytes. It goes back to a mark by opening the file again. */
final class Rewindable extends InputStream {
  /** Opens the file. */
  interface Opener {
    InputStream open() throws IOException;
  }

  private final Opener opener;
  private CountingInputStream in;
  private long mark;

  Rewindable(Opener opener) throws IOException {
    this.opener = opener;
    in = new CountingInputStream(opener.open());
  }

  @Override
  public int read() throws IOException {
    return in.read();
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    return in.read(buffer, offset, length);
  }

  @Override
  public boolean markSupported() {
    return true;
  }

  @Override
  public void mark(int limit) {
    mark = in.getCount();
  }

  @Override
  public void reset() throws IOException {
    in.close();
    in = new CountingInputStream(opener.open());
    in.skipNBytes(mark);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}

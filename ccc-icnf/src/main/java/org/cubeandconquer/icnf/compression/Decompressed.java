package org.cubeandconquer.icnf.compression;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.cubeandconquer.api.InputException;
import org.jspecify.annotations.Nullable;

/** A library's stream of plain bytes, whose complaints about the data become one clear message. */
final class Decompressed extends InputStream {
  /** Starts a library's decompressor. */
  interface Decompressor {
    InputStream open(InputStream in) throws IOException;
  }

  private final String name;
  private final Source source;
  private final InputStream plain;

  private Decompressed(String name, InputStream in, Decompressor decompressor) throws IOException {
    this.name = name;
    source = new Source(in);
    try {
      plain = decompressor.open(new BufferedInputStream(source, 1 << 16));
    } catch (IOException | RuntimeException e) {
      throw explain(name, source, e);
    }
  }

  static InputStream open(String name, InputStream in, Decompressor decompressor)
      throws IOException {
    return new Decompressed(name, in, decompressor);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, buffer.length);
    try {
      return plain.read(buffer, offset, length);
    } catch (IOException | RuntimeException e) {
      throw explain(name, source, e);
    }
  }

  @Override
  public void close() throws IOException {
    plain.close();
  }

  private static IOException explain(String name, Source source, Exception failure) {
    if (source.failure != null) {
      return source.failure;
    }
    return new InputException(
        "the " + name + " data is damaged or cut short: copy or download the file again", failure);
  }

  /** The compressed bytes. It remembers a failure to read them, which is not damage. */
  private static final class Source extends FilterInputStream {
    @Nullable IOException failure;

    Source(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      try {
        return in.read(buffer, offset, length);
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }

    // The JDK's stream over a channel throws here if the file is a pipe.
    @Override
    public int available() {
      return 0;
    }
  }
}

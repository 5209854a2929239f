package org.cubeandconquer.api.spi;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.cubeandconquer.api.InputException;

/** A compressed form of any file that is read or written: known by content, chosen by suffix. */
public interface Compression extends Provider {
  /** The most bytes that {@link #recognises} is shown. */
  int SIGNATURE_LENGTH = 16;

  /** Returns the suffix of a file to be written this way, such as {@code .gz}. */
  String suffix();

  /** Returns whether a file that starts with these bytes is compressed this way. */
  boolean recognises(byte[] start);

  /** Returns the plain bytes of a stream. Damage or an early end is an {@link InputException}. */
  InputStream decompress(InputStream in) throws IOException;

  /** Returns a stream that compresses into {@code out}. Closing it finishes and closes both. */
  OutputStream compress(OutputStream out) throws IOException;
}

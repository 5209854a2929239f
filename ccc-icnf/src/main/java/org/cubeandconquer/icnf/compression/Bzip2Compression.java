package org.cubeandconquer.icnf.compression;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.spi.Compression;

/** The bzip2 format. */
public final class Bzip2Compression implements Compression {
  @Override
  public String name() {
    return "bzip2";
  }

  @Override
  public String description() {
    return "Files that end in .bz2.";
  }

  @Override
  public String suffix() {
    return ".bz2";
  }

  @Override
  public boolean recognises(byte[] start) {
    return new String(start, StandardCharsets.ISO_8859_1).startsWith("BZh");
  }

  @Override
  public InputStream decompress(InputStream in) {
    return new Decompressed(this, in, Library::decompress);
  }

  @Override
  public OutputStream compress(OutputStream out) throws IOException {
    return Library.compress(out);
  }

  private static final class Library {
    static InputStream decompress(InputStream in) throws IOException {
      try {
        return new BZip2CompressorInputStream(in);
      } catch (NoSuchMethodError e) {
        throw new InputException(
            "reading bzip2 needs a newer Commons IO than the first on the class path, as in Alloy's"
                + " jar: put CCC's libraries before it",
            e);
      }
    }

    static OutputStream compress(OutputStream out) throws IOException {
      // The library writes a byte at a time.
      return new BZip2CompressorOutputStream(
          new BufferedOutputStream(out, 1 << 16), BZip2CompressorOutputStream.MIN_BLOCKSIZE);
    }
  }
}

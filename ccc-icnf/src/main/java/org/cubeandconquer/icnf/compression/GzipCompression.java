package org.cubeandconquer.icnf.compression;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.cubeandconquer.api.spi.Compression;

/** The gzip format. */
public final class GzipCompression implements Compression {
  @Override
  public String name() {
    return "gzip";
  }

  @Override
  public String description() {
    return "Files that end in .gz.";
  }

  @Override
  public String suffix() {
    return ".gz";
  }

  @Override
  public boolean recognises(byte[] start) {
    return start.length >= 2 && start[0] == 0x1f && start[1] == (byte) 0x8b;
  }

  @Override
  public InputStream decompress(InputStream in) {
    return new Decompressed(this, in, GzipMember::new);
  }

  @Override
  public OutputStream compress(OutputStream out) throws IOException {
    return new FastGzip(out);
  }

  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}

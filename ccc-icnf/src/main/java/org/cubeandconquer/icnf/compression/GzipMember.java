package org.cubeandconquer.icnf.compression;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/**
 * The plain bytes of one gzip member. The JDK's reader ends without a word at a later member that
 * is damaged or slow to arrive, and that of Commons Compress fails beside an old Commons IO, such
 * as Alloy's.
 */
final class GzipMember extends InflaterInputStream {
  private static final int CHUNK = 1 << 16;

  private final CRC32 checksum = new CRC32();
  private boolean ended;

  /** Starts on a stream that supports marks, and leaves it just behind the member. */
  GzipMember(InputStream in) throws IOException {
    super(in, new Inflater(/* nowrap= */ true), CHUNK);
    // The JDK's reader takes and checks the header, and no more, as it is made.
    new GZIPInputStream(in) {
      @Override
      public void close() {
        inf.end();
      }
    }.close();
  }

  @Override
  protected void fill() throws IOException {
    in.mark(CHUNK);
    super.fill();
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = ended ? -1 : super.read(buffer, offset, length);
    if (count >= 0) {
      checksum.update(buffer, offset, count);
    } else if (!ended) {
      readTrailer();
      inf.end();
      ended = true;
    }
    return count;
  }

  private void readTrailer() throws IOException {
    in.reset();
    in.skipNBytes(len - inf.getRemaining());
    DataInputStream trailer = new DataInputStream(in);
    if (Integer.reverseBytes(trailer.readInt()) != (int) checksum.getValue()
        || Integer.reverseBytes(trailer.readInt()) != (int) inf.getBytesWritten()) {
      throw new ZipException("the checksum or the length is wrong");
    }
  }

  @Override
  public void close() throws IOException {
    inf.end();
    super.close();
  }
}

package org.cubeandconquer.icnf.compression;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The start of a zstd frame, as RFC 8878 has it. */
final class ZstdHeader {
  /** The first four bytes of a frame with data, as a little-endian number. */
  static final int FRAME = 0xFD2FB528;

  /** The same for a frame that is skipped. Its lowest four bits may be anything. */
  static final int SKIPPABLE = 0x184D2A50;

  private static final int LONGEST = 18;
  private static final int SINGLE_SEGMENT = 0x20;

  private ZstdHeader() {}

  /**
   * Returns the bytes of memory that the next frame's window takes, and leaves the stream there.
   */
  static long window(InputStream in) throws IOException {
    ByteBuffer header = ByteBuffer.allocate(LONGEST).order(ByteOrder.LITTLE_ENDIAN);
    in.mark(LONGEST);
    in.readNBytes(header.array(), 0, LONGEST);
    in.reset();
    if (header.getInt() != FRAME) {
      return 0;
    }
    int flags = header.get() & 0xff;
    long window = Long.MAX_VALUE;
    if ((flags & SINGLE_SEGMENT) == 0) {
      int descriptor = header.get() & 0xff;
      window = (8L + (descriptor & 7)) << (7 + (descriptor >> 3));
    }
    int dictionaryIdBytes = (1 << (flags & 3)) >> 1;
    header.position(header.position() + dictionaryIdBytes);
    // No window takes more than the content, whose size a frame may state.
    long content =
        switch (flags >> 6) {
          case 0 -> (flags & SINGLE_SEGMENT) == 0 ? Long.MAX_VALUE : header.get() & 0xff;
          case 1 -> 256 + Short.toUnsignedInt(header.getShort());
          case 2 -> Integer.toUnsignedLong(header.getInt());
          default -> header.getLong();
        };
    return Math.min(window, content);
  }
}

package org.cubeandconquer.icnf.compression;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdDirectBufferDecompressingStreamNoFinalizer;
import com.github.luben.zstd.ZstdIOException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.cubeandconquer.api.InputException;

/**
 * The plain bytes of one zstd frame. The library's own stream will not do: it ends without a word
 * if a later frame is cut short.
 */
final class ZstdFrame extends InputStream {
  private static final int CHUNK = 1 << 16;

  /** The bytes of the largest window that zstd's own command reads without being told to. */
  private static final long USUAL_WINDOW = 128L << 20;

  private final InputStream in;
  private final long window;
  private final ByteBuffer packed = ByteBuffer.allocateDirect(CHUNK).limit(0);
  private final ByteBuffer plain = ByteBuffer.allocateDirect(CHUNK).limit(0);
  private final ZstdDirectBufferDecompressingStreamNoFinalizer library;
  private boolean ended;

  /** Starts on a stream that supports marks, and leaves it just behind the frame. */
  ZstdFrame(InputStream in) throws IOException {
    this.in = in;
    window = ZstdHeader.window(in);
    // The window lies outside the heap, but the heap's size is all that tells what the user allows.
    Runtime runtime = Runtime.getRuntime();
    long unused = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    if (window > Math.max(USUAL_WINDOW, unused)) {
      throw windowRefusal(
          "and only " + (unused >> 20) + " MB are free: allow more, or unpack the file first");
    }
    library = new ZstdDirectBufferDecompressingStreamNoFinalizer(packed);
    library.setLongMax(Zstd.windowLogMax());
  }

  @Override
  public int read() throws IOException {
    return fill() ? plain.get() & 0xff : -1;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, plain.remaining());
    plain.get(buffer, offset, count);
    return count;
  }

  private boolean fill() throws IOException {
    while (!plain.hasRemaining() && !ended) {
      if (!packed.hasRemaining()) {
        in.mark(CHUNK);
        packed.clear().put(in.readNBytes(CHUNK)).flip();
      }
      ended = unpack();
      if (ended) {
        library.close();
        in.reset();
        in.skipNBytes(packed.position());
      } else if (packed.limit() == 0 && !plain.hasRemaining()) {
        throw new EOFException();
      }
    }
    return plain.hasRemaining();
  }

  /** Unpacks some bytes, and returns whether the frame has ended. */
  private boolean unpack() throws IOException {
    try {
      library.read(plain.clear());
    } catch (ZstdIOException e) {
      if (e.getErrorCode() == Zstd.errMemoryAllocation()) {
        throw windowRefusal(
            "for which the system gives no memory: allow more, or unpack the file first");
      } else if (e.getErrorCode() == Zstd.errFrameParameterWindowTooLarge()) {
        throw windowRefusal("which is more than zstd's library reads");
      }
      throw e;
    } finally {
      plain.flip();
    }
    // The library tells of a frame's end only while it sees no bytes behind it.
    int limit = packed.limit();
    packed.limit(packed.position());
    boolean goesOn = library.hasRemaining();
    packed.limit(limit);
    return !goesOn;
  }

  private InputException windowRefusal(String fault) {
    return new InputException("the zstd data has a window of " + (window >> 20) + " MB, " + fault);
  }

  @Override
  public void close() throws IOException {
    library.close();
    in.close();
  }
}

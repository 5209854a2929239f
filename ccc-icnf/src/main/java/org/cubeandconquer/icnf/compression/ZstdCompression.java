package org.cubeandconquer.icnf.compression;

import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import com.github.luben.zstd.util.Native;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.spi.Compression;

/** The Zstandard format. Its library may be left out, and is loaded only when it is needed. */
public final class ZstdCompression implements Compression {
  private static final String LIBRARY_CLASS = "com.github.luben.zstd.Zstd";

  @Override
  public String name() {
    return "zstd";
  }

  @Override
  public String description() {
    return "Files that end in .zst: the fastest to write.";
  }

  @Override
  public String suffix() {
    return ".zst";
  }

  @Override
  public boolean recognises(byte[] start) {
    if (start.length < Integer.BYTES) {
      return false;
    }
    int magic = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN).getInt();
    return magic == ZstdHeader.FRAME || (magic & ~0xf) == ZstdHeader.SKIPPABLE;
  }

  @Override
  public InputStream decompress(InputStream in) throws IOException {
    loadLibrary();
    return new Decompressed(this, in, Library::decompress);
  }

  @Override
  public OutputStream compress(OutputStream out) throws IOException {
    loadLibrary();
    return Library.compress(out);
  }

  private static void loadLibrary() throws InputException {
    try {
      Class.forName(LIBRARY_CLASS, false, ZstdCompression.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new InputException(
          "zstd needs the library com.github.luben:zstd-jni, which this program leaves out:"
              + " add it, or use another compression",
          e);
    }
    try {
      Library.load();
    } catch (LinkageError e) {
      throw new InputException(
          "the zstd library cannot be loaded from the temporary folder: "
              + "set TMPDIR to one that may hold programs, or use another compression",
          e);
    }
  }

  private static final class Library {
    static void load() {
      Native.load();
    }

    static InputStream decompress(InputStream in) throws IOException {
      return new ZstdFrame(in);
    }

    static OutputStream compress(OutputStream out) throws IOException {
      return new ZstdOutputStreamNoFinalizer(out, /* level= */ 1).setChecksum(true);
    }
  }
}

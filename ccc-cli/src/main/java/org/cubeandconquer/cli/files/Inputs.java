package org.cubeandconquer.cli.files;

import java.io.File;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.PushbackInputStream;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.cubeandconquer.api.spi.Compression;

/** Opens the files that a command reads, decompressed, and names them in whatever goes wrong. */
public final class Inputs {
  /** The name of standard input. */
  public static final String STANDARD = "-";

  /** Makes something of a file's plain bytes. */
  @FunctionalInterface
  public interface Reader<T> {
    /** Reads the stream, and need not close it. */
    T read(InputStream in) throws IOException;
  }

  private final InputStream standardInput;
  private final List<Compression> compressions;
  private final BooleanSupplier stopped;

  /** Makes inputs whose streams throw {@link InterruptedIOException} once the run is stopped. */
  public Inputs(
      InputStream standardInput, List<Compression> compressions, BooleanSupplier stopped) {
    this.standardInput = standardInput;
    this.compressions = compressions;
    this.stopped = stopped;
  }

  /** Returns a file's name as messages give it. */
  public static String shown(String file) {
    return file.equals(STANDARD) ? "standard input" : file;
  }

  /** Returns what a reader makes of a file. */
  public <T> T read(String file, Reader<T> reader) throws IOException {
    return read(file, () -> open(file), reader);
  }

  /**
   * Returns the same. If the file is a regular one, its stream can be reset to a mark from any
   * distance, and keeps no bytes for that.
   */
  public <T> T readRewindable(String file, Reader<T> reader) throws IOException {
    return file.equals(STANDARD) || !new File(file).isFile()
        ? read(file, reader)
        : read(file, () -> new Rewindable(() -> open(file)), reader);
  }

  private static <T> T read(String file, Rewindable.Opener opener, Reader<T> reader)
      throws IOException {
    try (InputStream in = opener.open()) {
      return reader.read(in);
    } catch (FileException | InterruptedIOException e) {
      throw e;
    } catch (IOException e) {
      throw new FileException(file, "read", e);
    }
  }

  private InputStream open(String file) throws IOException {
    InputStream raw = file.equals(STANDARD) ? standardInput : new FileInputStream(file);
    try {
      return new Stoppable(decompressed(raw));
    } catch (IOException | RuntimeException e) {
      raw.close();
      throw e;
    }
  }

  private InputStream decompressed(InputStream raw) throws IOException {
    PushbackInputStream in = new PushbackInputStream(raw, Compression.SIGNATURE_LENGTH);
    byte[] start = in.readNBytes(Compression.SIGNATURE_LENGTH);
    in.unread(start);
    for (Compression compression : compressions) {
      if (compression.recognises(start)) {
        return compression.decompress(in);
      }
    }
    return in;
  }

  private final class Stoppable extends FilterInputStream {
    Stoppable(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      if (stopped.getAsBoolean()) {
        throw new InterruptedIOException("the run was stopped");
      }
      return in.read(buffer, offset, length);
    }
  }
}

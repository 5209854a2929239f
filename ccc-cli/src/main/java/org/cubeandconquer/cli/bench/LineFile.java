package org.cubeandconquer.cli.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.cubeandconquer.api.InputException;

/**
 * A file of lines under a header, which only grows. A crash may leave part of a line at its end,
 * which does not count.
 */
final class LineFile implements Closeable {
  private final Path file;
  private final String header;
  private final FileChannel channel;

  private LineFile(Path file, String header, FileChannel channel) {
    this.file = file;
    this.header = header;
    this.channel = channel;
  }

  /**
   * Opens or starts the file, and keeps other races out of it.
   *
   * @param reader takes each line so far, and throws {@link IllegalArgumentException} at a bad one
   */
  static LineFile open(Path file, String header, Consumer<String> reader) throws IOException {
    LineFile lines = new LineFile(file, header, FileChannel.open(file, CREATE, READ, WRITE));
    try {
      lines.lock();
      int whole = lines.load(reader);
      lines.channel.truncate(whole);
      if (whole == 0) {
        lines.append(List.of(header));
      }
      return lines;
    } catch (IOException e) {
      lines.close();
      throw e;
    }
  }

  /** Reads a file to which a race may still be adding. */
  static void read(Path file, String header, Consumer<String> reader) throws IOException {
    try (LineFile lines = new LineFile(file, header, FileChannel.open(file, READ))) {
      lines.load(reader);
    }
  }

  /** Puts lines on disk. */
  void append(List<String> lines) throws IOException {
    StringBuilder text = new StringBuilder();
    lines.forEach(line -> text.append(line).append('\n'));
    for (ByteBuffer bytes = UTF_8.encode(text.toString()); bytes.hasRemaining(); ) {
      channel.write(bytes);
    }
    channel.force(false);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private void lock() throws InputException {
    boolean locked;
    try {
      locked = channel.tryLock() != null;
    } catch (IOException e) {
      throw new InputException(
          "the file system of "
              + file
              + " gives no locks ("
              + e.getMessage()
              + "), which keep two races out of one file: give an --output on another",
          e);
    }
    if (!locked) {
      throw new InputException(
          "another ccc bench is writing " + file + ": wait for it, or give another --output");
    }
  }

  /** Returns the length of the whole lines. */
  private int load(Consumer<String> reader) throws IOException {
    byte[] bytes = Channels.newInputStream(channel).readAllBytes();
    int whole = bytes.length;
    while (whole > 0 && bytes[whole - 1] != '\n') {
      whole--;
    }
    if (bytes.length > 0 && !new String(bytes, UTF_8).startsWith(header)) {
      throw new InputException(
          file + " was not written by ccc bench: move it, or give another --output");
    }
    Iterator<String> lines = new String(bytes, 0, whole, UTF_8).lines().skip(1).iterator();
    for (int number = 2; lines.hasNext(); number++) {
      String line = lines.next();
      try {
        if (!line.isBlank()) {
          reader.accept(line);
        }
      } catch (IllegalArgumentException e) {
        throw new InputException(file + ": line " + number + " is damaged: delete it", e);
      }
    }
    return whole;
  }
}

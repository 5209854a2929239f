package org.cubeandconquer.engine.journal.folder;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Checksum;
import org.cubeandconquer.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The file of the proof. It is there in every journal and is never renamed, so it holds the lock.
 */
final class ProofFile implements Closeable {
  static final String NAME = "ccc.proof";

  /**
   * The files that this JVM has open. On POSIX systems, closing any handle of a file frees the
   * whole process's lock on it, so a second one must not even be opened.
   */
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final RandomAccessFile file;
  private final CRC32C checksum = new CRC32C();
  private @Nullable OutputStream stream;
  private volatile ProofPrefix flushed = ProofPrefix.START;
  private ProofPrefix synced = ProofPrefix.START;

  private ProofFile(Path path, RandomAccessFile file) {
    this.path = path;
    this.file = file;
  }

  static ProofFile open(Path folder, boolean writing) throws IOException {
    Path path = folder.toRealPath().resolve(NAME);
    if (!OPEN.add(path)) {
      throw inUse();
    }
    RandomAccessFile file = null;
    try {
      file = new RandomAccessFile(path.toFile(), writing ? "rw" : "r");
      if (writing) {
        lock(file.getChannel());
      }
      return new ProofFile(path, file);
    } catch (IOException e) {
      if (file != null) {
        file.close();
      }
      OPEN.remove(path);
      throw e;
    }
  }

  static void lock(FileChannel channel) throws InputException {
    FileLock lock;
    try {
      lock = channel.tryLock();
    } catch (OverlappingFileLockException e) {
      throw inUse();
    } catch (IOException e) {
      throw new InputException(
          "its file system gives no locks ("
              + e.getMessage()
              + "), which keep two runs out of one journal: use a folder on another file system,"
              + " or mount this one with locks",
          e);
    }
    if (lock == null) {
      throw inUse();
    }
  }

  private static InputException inUse() {
    return new InputException(
        "it is in use by another run; wait for that to end, or use another folder");
  }

  /** Notes how much of the file counts, and refuses one that cannot belong to the records. */
  void expect(ProofPrefix cited, boolean hasRecords) throws IOException {
    if (file.length() < cited.length()) {
      throw Damage.of(NAME + " is cut short");
    } else if (!hasRecords && file.length() > 0) {
      throw Damage.of(RecordFile.NAME + " is missing");
    }
    flushed = cited;
    synced = cited;
  }

  /** Returns the stream. The first call checks the proof, and cuts off what no record cites. */
  OutputStream stream() throws IOException {
    if (stream == null) {
      checksum.reset();
      verify(synced, checksum, OutputStream.nullOutputStream());
      file.setLength(synced.length());
      file.seek(synced.length());
      stream =
          new CheckedOutputStream(Disk.output(file), checksum) {
            @Override
            public void flush() throws IOException {
              flushed = new ProofPrefix(file.getFilePointer(), (int) checksum.getValue());
            }
          };
    }
    return stream;
  }

  /** Makes the proof safe up to its last flush, and returns that. */
  ProofPrefix sync() throws IOException {
    ProofPrefix prefix = flushed;
    if (!prefix.equals(synced)) {
      file.getFD().sync();
      synced = prefix;
    }
    return prefix;
  }

  /** Copies a prefix. The stream must be at rest. */
  void copy(ProofPrefix prefix, OutputStream out) throws IOException {
    long place = file.getFilePointer();
    try {
      verify(prefix, new CRC32C(), out);
    } finally {
      file.seek(place);
    }
  }

  private void verify(ProofPrefix prefix, Checksum sum, OutputStream out) throws IOException {
    if (!Disk.copy(file, 0, prefix.length(), sum, out)
        || (int) sum.getValue() != prefix.checksum()) {
      throw Damage.of(NAME + " has changed");
    }
  }

  @Override
  public void close() throws IOException {
    try {
      file.close();
    } finally {
      OPEN.remove(path);
    }
  }
}

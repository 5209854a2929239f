package org.cubeandconquer.engine.job;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.cubeandconquer.engine.job.store.Disk;

/** A disk that fills up, or whose process is killed, after some changes. It never syncs. */
final class FaultyDisk implements Disk {
  /** What a process that is no more would have thrown. */
  static final class Killed extends Error {
    private static final long serialVersionUID = 1;
  }

  private final AtomicLong changesLeft;
  private final boolean kills;

  FaultyDisk(long changes, boolean kills) {
    changesLeft = new AtomicLong(changes);
    this.kills = kills;
  }

  static FaultyDisk sound() {
    return new FaultyDisk(Long.MAX_VALUE, false);
  }

  boolean hasFailed() {
    return changesLeft.get() < 0;
  }

  private void change() throws IOException {
    if (changesLeft.decrementAndGet() < 0) {
      if (kills) {
        throw new Killed();
      }
      throw new IOException("No space left on device");
    }
  }

  @Override
  public OutputStream create(Path file) throws IOException {
    change();
    return new FileOutputStream(file.toFile()) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        super.write(bytes, offset, length / 2);
        change();
        super.write(bytes, offset + length / 2, length - length / 2);
      }
    };
  }

  @Override
  public void rename(Path from, Path to) throws IOException {
    change();
    Disk.super.rename(from, to);
  }
}

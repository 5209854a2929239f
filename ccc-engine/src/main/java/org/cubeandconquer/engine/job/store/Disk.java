package org.cubeandconquer.engine.job.store;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** The two ways in which a job changes a file, as a seam for tests. */
public interface Disk {
  /** The real one. An interrupt closes none of its streams. */
  Disk REAL = new Disk() {};

  /** Starts a file, which is on the disk once its stream is closed. */
  default OutputStream create(Path file) throws IOException {
    return new FileOutputStream(file.toFile()) {
      @Override
      public void close() throws IOException {
        try {
          if (getFD().valid()) {
            getFD().sync();
          }
        } finally {
          super.close();
        }
      }
    };
  }

  /** Gives a file or a folder its name in one step. */
  default void rename(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }
}

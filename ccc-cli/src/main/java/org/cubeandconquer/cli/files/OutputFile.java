package org.cubeandconquer.cli.files;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * A file that grows under a temporary name and takes its own at the end. A pipe or a device cannot
 * be replaced, so it is written directly.
 */
final class OutputFile extends OutputStream {
  private final String name;
  private final Path target;
  private final @Nullable Path temporary;
  private final OutputStream out;

  /** Kept so that a file is never published after a failure that its writer swallowed. */
  private volatile @Nullable FileException failure;

  OutputFile(String name, Path target) throws FileException {
    this.name = name;
    this.target = target;
    try {
      boolean direct = Files.exists(target) && !Files.isRegularFile(target);
      temporary = direct ? null : createBeside(target);
      out = new FileOutputStream((temporary == null ? target : temporary).toFile());
    } catch (IOException e) {
      throw new FileException(name, "write", e);
    }
  }

  /** {@link Files#createTempFile} would seed a secure generator and hide the file from others. */
  private static Path createBeside(Path target) throws IOException {
    while (true) {
      String unique = Long.toHexString(new Random().nextLong());
      Path temporary = target.resolveSibling(".ccc-" + unique + ".tmp");
      if (temporary.toFile().createNewFile()) {
        return temporary;
      }
    }
  }

  @Override
  public void write(int value) throws FileException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws FileException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      throw failed(e);
    }
  }

  @Override
  public void close() throws FileException {
    try {
      out.close();
    } catch (IOException e) {
      throw failed(e);
    }
    FileException earlier = failure;
    if (earlier != null) {
      throw earlier;
    }
  }

  /** Gives the closed file its name, and the permissions of the file that it replaces. */
  void publish() throws FileException {
    if (temporary == null) {
      return;
    }
    try {
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw failed(e);
    }
  }

  /** Removes what was not published. */
  void discard() {
    try {
      out.close();
    } catch (IOException e) {
      // The content is not wanted.
    }
    if (temporary != null) {
      temporary.toFile().delete();
    }
  }

  private FileException failed(IOException cause) {
    FileException named = new FileException(name, "write", cause);
    failure = named;
    return named;
  }
}

package org.cubeandconquer.cli.files;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cubeandconquer.api.spi.Compression;

/**
 * The files that a command writes. They are opened before the work, so that a bad name costs no
 * time, and those that are kept get their names together after it.
 */
public final class Outputs implements AutoCloseable {
  private static final int MAX_LINKS = 40;

  private final List<String> inputs;
  private final List<String> journals;
  private final List<Compression> compressions;
  private final List<Output> all = new ArrayList<>();
  private boolean closed;

  /** Makes outputs that may overwrite none of the named inputs, and lie in no journal's folder. */
  public Outputs(List<String> inputs, List<String> journals, List<Compression> compressions) {
    this.inputs = inputs;
    this.journals = journals;
    this.compressions = compressions;
  }

  /** One file in the making. */
  public static final class Output {
    private final Path target;
    private final OutputFile file;
    private OutputStream stream;
    private volatile boolean kept;

    private Output(Path target, OutputFile file) {
      this.target = target;
      this.file = file;
      stream = file;
    }

    /** Returns the stream of its plain bytes. */
    public OutputStream stream() {
      return stream;
    }

    /** Ends the file and marks it as whole. Otherwise it never appears. */
    public void keep() throws IOException {
      stream.close();
      file.close();
      kept = true;
    }
  }

  /** Starts a file, compressed as its suffix says. */
  public Output create(String name) throws IOException {
    Path target = target(name);
    Output output = new Output(target, new OutputFile(name, target));
    register(name, output);
    for (Compression compression : compressions) {
      if (name.toLowerCase(Locale.ROOT).endsWith(compression.suffix())) {
        output.stream = compression.compress(output.file);
      }
    }
    output.stream = new BufferedOutputStream(output.stream, 1 << 16);
    return output;
  }

  private synchronized void register(String name, Output output) throws IOException {
    if (closed) {
      output.file.discard();
      throw new InterruptedIOException("the run has ended");
    }
    all.add(output);
    boolean device = Files.exists(output.target) && !Files.isRegularFile(output.target);
    for (Output other : all) {
      if (other != output && other.target.equals(output.target) && !device) {
        throw new FileException(name, "two outputs have this name: give each its own");
      }
    }
  }

  private Path target(String name) throws FileException {
    if (name.equals(Inputs.STANDARD) || name.isEmpty()) {
      throw new FileException("'" + name + "'", "name a file: standard output is for the answer");
    }
    try {
      Path path = Path.of(name);
      checkOutsideJournals(name, path);
      if (Files.isRegularFile(path)) {
        checkReplaceable(name, path);
      } else if (Files.exists(path)) {
        return path;
      }
      return followed(path.toAbsolutePath());
    } catch (FileException e) {
      throw e;
    } catch (IOException e) {
      throw new FileException(name, "write", e);
    } catch (InvalidPathException e) {
      throw new FileException(name, "cannot write: " + e.getReason());
    }
  }

  private void checkOutsideJournals(String name, Path path) throws IOException {
    for (String journal : journals) {
      Path folder = resolved(Path.of(journal));
      Path file = resolved(path);
      if (file.startsWith(folder) || folder.startsWith(file)) {
        throw new FileException(
            name, "the journal " + journal + " lies there: write to another place");
      }
    }
  }

  /** Returns a path without its links, though it may be yet to be made. */
  private static Path resolved(Path path) throws IOException {
    Path absolute = path.toAbsolutePath();
    Path parent = absolute.getParent();
    if (Files.isDirectory(absolute) || parent == null) {
      return absolute.toRealPath();
    }
    return Files.isDirectory(parent)
        ? followed(absolute)
        : resolved(parent).resolve(absolute.getFileName()).normalize();
  }

  private void checkReplaceable(String name, Path path) throws IOException {
    for (String input : inputs) {
      if (isSame(path, input.equals(Inputs.STANDARD) ? "/dev/stdin" : input)) {
        throw new FileException(name, "this is an input of the command: write to another file");
      }
    }
    if (isSame(path, "/dev/stdout") || isSame(path, "/dev/stderr")) {
      throw new FileException(name, "the command's messages go there: write to another file");
    }
    if (!Files.isWritable(path)) {
      throw new FileException(name, "cannot write: Permission denied");
    }
  }

  private static boolean isSame(Path path, String other) throws IOException {
    return new File(other).exists() && Files.isSameFile(path, Path.of(other));
  }

  /** A link is written through, not replaced, even if what it points to is yet to be made. */
  private static Path followed(Path path) throws IOException {
    for (int links = 0; Files.isSymbolicLink(path); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("Too many levels of symbolic links");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return requireNonNull(path.getParent()).toRealPath().resolve(path.getFileName());
  }

  /** Drops the files of work that was left behind, whatever it goes on to do. */
  public synchronized void discardAllBut(List<Output> survivors) {
    closed = true;
    for (Output output : List.copyOf(all)) {
      if (!survivors.contains(output)) {
        output.file.discard();
        all.remove(output);
      }
    }
  }

  /** Gives the files that were kept their names. */
  public synchronized void publish() throws FileException {
    for (Output output : all) {
      if (output.kept) {
        output.file.publish();
      }
    }
  }

  /** Removes every file that was not published. Any thread may call it, at any time. */
  @Override
  public void close() {
    discardAllBut(List.of());
  }
}

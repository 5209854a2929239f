package org.cubeandconquer.cli.bench;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** The files of the current run. What a killed race left behind goes when the next one starts. */
final class ScratchFolder implements Closeable {
  private final Path root;
  private final Path logs;

  /** Makes a hidden folder in the race's, which the caller must have to itself. */
  ScratchFolder(Path folder) throws IOException {
    root = folder.toAbsolutePath().resolve(".ccc-scratch");
    logs = folder.resolve("logs");
    delete(root);
    Files.createDirectory(root);
  }

  Path formula() {
    return root.resolve("formula.cnf");
  }

  Path out() {
    return root.resolve("out");
  }

  Path err() {
    return root.resolve("err");
  }

  /** Returns a place for our own solver's statistics, with no file in it. */
  Path newStats() throws IOException {
    Path stats = root.resolve("stats.json");
    Files.deleteIfExists(stats);
    return stats;
  }

  /** Returns an empty folder for the solver's own use. */
  Path emptyFolder() throws IOException {
    Path tmp = root.resolve("tmp");
    delete(tmp);
    return Files.createDirectory(tmp);
  }

  /** Keeps what a run printed, and returns where. */
  String keep(BenchRun run) throws IOException {
    String name =
        (run.formula() + "-" + run.solver() + "-" + run.seed()).replaceAll("[^\\p{L}\\w.+-]", "_");
    Files.createDirectories(logs);
    Files.copy(out(), logs.resolve(name + ".out"), StandardCopyOption.REPLACE_EXISTING);
    Files.copy(err(), logs.resolve(name + ".err"), StandardCopyOption.REPLACE_EXISTING);
    return logs.resolve(name) + ".out and .err";
  }

  @Override
  public void close() throws IOException {
    delete(root);
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }
}

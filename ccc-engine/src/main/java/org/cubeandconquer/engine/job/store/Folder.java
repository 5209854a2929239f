package org.cubeandconquer.engine.job.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.hash.Hashing;
import com.google.common.hash.HashingOutputStream;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.cubeandconquer.api.Cube;

/** A folder in which each file appears whole or not at all, and no two writers meet. */
public record Folder(Path path, Disk disk) {
  private static final int BUFFER = 1 << 16;
  private static final int NAME_DIGITS = 20;

  /** Writes a file's bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes a file's text. */
  public interface Text {
    void writeTo(Writer out) throws IOException;
  }

  /**
   * A file that is whole, and has yet to get its name. Closing it removes it if it got none.
   *
   * @param hash the SHA-256 of its bytes
   */
  public record Draft(Path file, String hash) implements AutoCloseable {
    @Override
    public void close() throws IOException {
      Files.deleteIfExists(file);
    }
  }

  /** Returns a word that no other process on any machine will choose. */
  public static String uniqueName() {
    UUID random = UUID.randomUUID();
    return String.format(
        "%016x", random.getMostSignificantBits() ^ random.getLeastSignificantBits());
  }

  public static Content text(Text text) {
    return out -> {
      Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
      text.writeTo(writer);
      writer.flush();
    };
  }

  /** Returns some content in gzip, which every machine can read and whose checksum guards it. */
  public static Content packed(Content plain) {
    return out -> {
      try (GZIPOutputStream gzip = new FastGzip(out)) {
        plain.writeTo(gzip);
      }
    };
  }

  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream out) throws IOException {
      super(out, BUFFER);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }

  public static InputStream unpacked(Path file) throws IOException {
    InputStream in = new FileInputStream(file.toFile());
    try {
      return new GZIPInputStream(in, 1 << 12);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  public static BufferedReader reader(InputStream in) {
    return new BufferedReader(new InputStreamReader(in, UTF_8), 1 << 11);
  }

  /** Returns the entries of a folder that have some names, in order; none if it is missing. */
  public static List<Path> list(Path folder, String pattern) throws IOException {
    Pattern names = Pattern.compile(pattern);
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(one -> names.matcher(one.getFileName().toString()).matches())
          .sorted()
          .toList();
    } catch (NoSuchFileException e) {
      return List.of();
    }
  }

  public static void delete(Path fileOrFolder) throws IOException {
    if (Files.exists(fileOrFolder)) {
      MoreFiles.deleteRecursively(fileOrFolder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  public Path resolve(String name) {
    return path.resolve(name);
  }

  /** Returns a new name among the drafts. */
  public Path newDraft() throws IOException {
    return Files.createDirectories(resolve("tmp")).resolve(uniqueName());
  }

  /** Removes the drafts that have not changed for a day, and so were left by a kill. */
  public void removeOldDrafts() throws IOException {
    long old = System.currentTimeMillis() - Duration.ofDays(1).toMillis();
    for (Path draft : list(resolve("tmp"), ".*")) {
      long changed = draft.toFile().lastModified();
      if (changed > 0 && changed < old) {
        delete(draft);
      }
    }
  }

  public Draft draft(Content content) throws IOException {
    Path file = newDraft();
    boolean whole = false;
    try {
      HashingOutputStream hashing = new HashingOutputStream(Hashing.sha256(), disk.create(file));
      try (hashing) {
        content.writeTo(hashing);
      }
      whole = true;
      return new Draft(file, hashing.hash().toString());
    } finally {
      if (!whole) {
        Files.deleteIfExists(file);
      }
    }
  }

  /** Writes a file, in place of any that has its name. */
  public Stored write(Path file, Content content) throws IOException {
    try (Draft draft = draft(content)) {
      Stored stored = new Stored(file.getFileName().toString(), Files.size(draft.file), draft.hash);
      publish(draft.file, file);
      return stored;
    }
  }

  /**
   * Writes a file that is named after its cube and its bytes, and so replaces none that differs.
   *
   * @param pattern its name within its folder, with {@code %s} for that part
   */
  public Stored store(Path folder, String pattern, Cube cube, Content content) throws IOException {
    try (Draft draft = draft(content)) {
      return keep(draft, folder, pattern, cube);
    }
  }

  /** Names a draft in that way. */
  public Stored keep(Draft draft, Path folder, String pattern, Cube cube) throws IOException {
    Stored stored = new Stored(name(draft, pattern, cube), Files.size(draft.file), draft.hash);
    publish(draft.file, folder.resolve(stored.name()));
    return stored;
  }

  /** Returns the name that a draft would get. */
  public static String name(Draft draft, String pattern, Cube cube) {
    String both = Dimacs.line(cube.toArray()) + " " + draft.hash;
    return pattern.formatted(
        Hashing.sha256().hashString(both, UTF_8).toString().substring(0, NAME_DIGITS));
  }

  public void publish(Path draft, Path target) throws IOException {
    Files.createDirectories(requireNonNull(target.getParent()));
    disk.rename(draft, target);
  }
}

package org.cubeandconquer.engine.job.store;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Strings;
import com.google.common.collect.Iterators;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.cubeandconquer.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The entries of some files as one stream in the tree's order. A file that is damaged or foreign is
 * left out, and a cube whose own files are lost is open again. Either costs only time.
 */
public final class Entries implements Iterable<Entry>, Closeable {
  /** More files than this are merged in steps, through temporary ones. */
  private static final int MOST_OPEN = 256;

  private static final String SECONDS = "seconds ";

  private final JobFolder job;
  private final List<BufferedReader> readers = new ArrayList<>();
  private @Nullable Path temporary;
  private double seconds;
  private long lost;

  private Entries(JobFolder job) {
    this.job = job;
  }

  /** Returns a file of entries, which come in the tree's order and have taken some CPU time. */
  public static Folder.Content file(JobFolder job, double seconds, Iterator<Entry> entries) {
    return job.own(
        out -> {
          out.write(SECONDS + seconds + "\n");
          while (entries.hasNext()) {
            out.write(entries.next().line() + "\n");
          }
        });
  }

  static Entries merged(JobFolder job, List<Path> files, Consumer<String> warnings)
      throws IOException {
    Entries entries = new Entries(job);
    try {
      Deque<Path> sound = entries.soundOf(files, warnings);
      while (sound.size() > MOST_OPEN) {
        sound.add(entries.mergeSome(sound));
      }
      entries.open(sound, sound.size());
      return entries;
    } catch (IOException | RuntimeException e) {
      entries.close();
      throw e;
    }
  }

  private Deque<Path> soundOf(List<Path> files, Consumer<String> warnings) throws IOException {
    Deque<Path> sound = new ArrayDeque<>();
    for (Path file : files) {
      try {
        seconds += job.read(file, Entries::readSeconds);
        sound.add(file);
      } catch (InputException e) {
        warnings.accept(e.getMessage() + ", and is left out");
      }
    }
    return sound;
  }

  private static double readSeconds(BufferedReader in) throws IOException {
    String line = Strings.nullToEmpty(in.readLine());
    checkArgument(line.startsWith(SECONDS), "it holds no cubes");
    return Double.parseDouble(line.substring(SECONDS.length()));
  }

  private void open(Deque<Path> files, int count) throws IOException {
    for (int i = 0; i < count; i++) {
      readers.add(job.open(files.remove()));
      readSeconds(readers.get(i));
    }
  }

  private Path mergeSome(Deque<Path> files) throws IOException {
    if (temporary == null) {
      temporary = Files.createTempDirectory("ccc-job-");
    }
    Path merged = temporary.resolve(Folder.uniqueName());
    open(files, MOST_OPEN);
    try (OutputStream out = new FileOutputStream(merged.toFile())) {
      file(job, 0, iterator()).writeTo(out);
    }
    closeReaders();
    return merged;
  }

  /** Returns the entries. They can be read once. */
  @Override
  public Iterator<Entry> iterator() {
    List<Iterator<Entry>> each =
        readers.stream()
            .map(in -> Iterators.transform(in.lines().iterator(), this::parse))
            .toList();
    return Iterators.mergeSorted(each, Entry.IN_TREE_ORDER);
  }

  private Entry parse(String line) {
    Entry entry = Entry.parse(line);
    if (entry.closed() == null || hasItsFiles(entry.closed())) {
      return entry;
    }
    lost++;
    return Entry.open(entry.cube(), entry.share());
  }

  private boolean hasItsFiles(Entry.Closed closed) {
    return (closed.proof() == null
            ? !job.question().hasCertificate()
            : closed.proof().isIn(job.pieces()))
        && (closed.axioms() == null || closed.axioms().isIn(job.axioms()))
        && (closed.list() == null || closed.list().isIn(job.lists()));
  }

  /** Returns the CPU time that went into all the files. */
  public double seconds() {
    return seconds;
  }

  /** Returns how many of the entries so far have lost a file. */
  public long lost() {
    return lost;
  }

  private void closeReaders() throws IOException {
    for (BufferedReader reader : readers) {
      reader.close();
    }
    readers.clear();
  }

  @Override
  public void close() throws IOException {
    closeReaders();
    if (temporary != null) {
      Folder.delete(temporary);
    }
  }
}

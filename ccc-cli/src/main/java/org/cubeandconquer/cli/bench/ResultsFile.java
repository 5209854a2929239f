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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cubeandconquer.api.InputException;

/** The CSV file, open for more runs. Of two lines for one run, the later counts. */
final class ResultsFile implements Closeable {
  private record Key(String formula, String solver, int seed) {}

  private final Path file;
  private final FileChannel channel;
  private final Map<Key, BenchRun> runs = new LinkedHashMap<>();

  private ResultsFile(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Opens or starts the file, and keeps other races out of it. */
  static ResultsFile open(Path file) throws IOException {
    ResultsFile results = new ResultsFile(file, FileChannel.open(file, CREATE, READ, WRITE));
    try {
      results.lock();
      int whole = results.load();
      results.channel.truncate(whole);
      if (whole == 0) {
        results.append(Csv.HEADER);
      }
      return results;
    } catch (IOException e) {
      results.close();
      throw e;
    }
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

  /** Returns the runs of a file, to which a race may still be adding. */
  static List<BenchRun> read(Path file) throws IOException {
    try (ResultsFile results = new ResultsFile(file, FileChannel.open(file, READ))) {
      results.load();
      return results.runs();
    }
  }

  /** Returns the runs, oldest first. */
  List<BenchRun> runs() {
    return List.copyOf(runs.values());
  }

  /** Returns whether a run need not be made. One that ended in an error is made again. */
  boolean has(String formula, String solver, int seed) {
    BenchRun run = runs.get(new Key(formula, solver, seed));
    return run != null && run.outcome() != BenchOutcome.ERROR;
  }

  /** Puts a run on disk. A wrong answer is kept too, so that resuming cannot hide it. */
  void add(BenchRun run) throws IOException {
    append(Csv.format(run));
    remember(Csv.format(run));
  }

  /** Throws if an answer is wrong or two disagree. */
  void requireAgreement() throws InputException {
    Map<String, BenchRun> answers = new HashMap<>();
    for (BenchRun run : runs.values()) {
      if (run.outcome() == BenchOutcome.WRONG) {
        throw distrust("WRONG ANSWER on " + run.formula() + " from " + run.who());
      }
      BenchRun first = run.outcome().solved() ? answers.putIfAbsent(run.formula(), run) : null;
      if (first != null && first.outcome().satisfiable() != run.outcome().satisfiable()) {
        throw distrust(
            "DISAGREEMENT on " + run.formula() + ": " + claim(first) + ", but " + claim(run));
      }
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  /** Returns the length of the whole lines. A crash may have left part of one more. */
  private int load() throws IOException {
    byte[] bytes = Channels.newInputStream(channel).readAllBytes();
    int whole = bytes.length;
    while (whole > 0 && bytes[whole - 1] != '\n') {
      whole--;
    }
    if (bytes.length > 0 && !new String(bytes, UTF_8).startsWith(Csv.HEADER)) {
      throw new InputException(file + " was not written by ccc bench: give another --output");
    }
    List<String> lines = new String(bytes, 0, whole, UTF_8).lines().toList();
    for (int i = 1; i < lines.size(); i++) {
      try {
        if (!lines.get(i).isBlank()) {
          remember(lines.get(i));
        }
      } catch (IllegalArgumentException e) {
        throw new InputException(file + ": line " + (i + 1) + " is not a run: delete it", e);
      }
    }
    requireAgreement();
    return whole;
  }

  private void remember(String line) {
    BenchRun run = Csv.parse(line);
    runs.put(new Key(run.formula(), run.solver(), run.seed()), run);
  }

  private void append(String line) throws IOException {
    for (ByteBuffer bytes = UTF_8.encode(line + "\n"); bytes.hasRemaining(); ) {
      channel.write(bytes);
    }
    channel.force(false);
  }

  private static String claim(BenchRun run) {
    return run.who()
        + switch (run.outcome()) {
          case SAT -> " gave a model that holds";
          case SAT_UNCHECKED -> " said SATISFIABLE";
          default -> " said UNSATISFIABLE";
        };
  }

  private InputException distrust(String fault) {
    return new InputException(fault + ". To go on, delete the faulty solver's lines from " + file);
  }
}

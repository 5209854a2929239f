package org.cubeandconquer.engine.job.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cubeandconquer.api.InputException;

/** Where the rounds of a job keep their cubes, and their tasks the results. */
public record Rounds(JobFolder job) {
  private static final String NUMBER = "[1-9][0-9]{0,8}";
  private static final String PACKED = ".*\\.gz";

  /** Returns the number of the latest round, or 0 if there is none. */
  public int latest() throws IOException {
    return Folder.list(job.folder().resolve("rounds"), NUMBER).stream()
        .mapToInt(round -> Integer.parseInt(round.getFileName().toString()))
        .max()
        .orElse(0);
  }

  public Round readLatest() throws IOException {
    return read(Math.max(1, latest()));
  }

  public Round read(int number) throws IOException {
    return job.read(of(number).resolve("round.gz"), in -> Round.of(number, Fields.read(in)));
  }

  /**
   * Writes a round, which appears whole or not at all.
   *
   * @param cubes gives those of each busy task, in the tree's order
   * @param closed what was closed before the job began
   * @param seconds the time that went into that
   */
  public void write(Round round, IntFunction<List<Entry>> cubes, List<Entry> closed, double seconds)
      throws IOException {
    Folder folder = job.folder();
    Path draft = folder.newDraft();
    try {
      folder.write(draft.resolve("round.gz"), job.own(out -> out.write(round.fields().toString())));
      folder.write(draft.resolve("closed.gz"), Entries.file(job, seconds, closed.iterator()));
      for (int task = 1; task <= round.busyTasks(); task++) {
        folder.write(draft.resolve(name(task)), Entries.file(job, 0, cubes.apply(task).iterator()));
      }
      publish(draft, round.number());
    } finally {
      Folder.delete(draft);
    }
  }

  private void publish(Path draft, int number) throws IOException {
    try {
      job.folder().publish(draft, of(number));
    } catch (IOException e) {
      throw Files.exists(of(number))
          ? new InputException("another plan has made round " + number + " meanwhile", e)
          : e;
    }
  }

  private Path of(int round) {
    return job.folder().resolve("rounds").resolve(String.valueOf(round));
  }

  private static String name(int task) {
    return "task-" + task + ".gz";
  }

  /** Opens a task's cubes: each subtree's root, and after it its leaves if it has several. */
  public Entries cubesOf(int round, int task) throws IOException {
    Path file = of(round).resolve(name(task));
    try {
      job.read(file, in -> true);
    } catch (InputException e) {
      throw new InputException(e.getMessage() + "; 'ccc job plan' deals its cubes out again", e);
    }
    return Entries.merged(job, List.of(file), warning -> {});
  }

  private Path resultsOf(int round) {
    return job.folder().resolve("results").resolve(String.valueOf(round));
  }

  /** Returns the folder in which each start of a task has files of its own. */
  public Path resultsOf(int round, int task) {
    return resultsOf(round).resolve(String.valueOf(task));
  }

  /** Opens what a task's starts have recorded. */
  public Entries results(int round, int task, Consumer<String> warnings) throws IOException {
    return Entries.merged(job, Folder.list(resultsOf(round, task), PACKED), warnings);
  }

  /** Opens all that is known: what anyone has recorded, and the cubes of the latest round. */
  public Entries everything(Consumer<String> warnings) throws IOException {
    List<Path> files = new ArrayList<>(Folder.list(of(latest()), "task-" + PACKED));
    for (Path round : Folder.list(job.folder().resolve("rounds"), NUMBER)) {
      files.add(round.resolve("closed.gz"));
    }
    for (Path round : Folder.list(job.folder().resolve("results"), NUMBER)) {
      for (Path task : Folder.list(round, NUMBER)) {
        files.addAll(Folder.list(task, PACKED));
      }
    }
    return Entries.merged(job, files, warnings);
  }

  /** Notes that a task has ended. No answer rests on that. */
  public void markDone(int round, int task) throws IOException {
    job.folder().write(resultsOf(round).resolve(task + ".done"), job.own(out -> {}));
  }

  /** Returns the busy tasks of a round that have not ended. */
  public List<Integer> owed(Round round) throws IOException {
    Set<Path> done = Set.copyOf(Folder.list(resultsOf(round.number()), ".*\\.done"));
    return IntStream.rangeClosed(1, round.busyTasks())
        .filter(task -> !done.contains(resultsOf(round.number()).resolve(task + ".done")))
        .boxed()
        .toList();
  }
}

package org.cubeandconquer.engine.job.task;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.engine.job.store.Entries;
import org.cubeandconquer.engine.job.store.Entry;
import org.cubeandconquer.engine.job.store.Folder;
import org.cubeandconquer.engine.job.store.JobFolder;
import org.cubeandconquer.engine.run.CpuUse;
import org.cubeandconquer.predictor.policy.JobPolicy;

/** What one start of a task has found. It writes files that no other start touches. Thread-safe. */
final class Ledger {
  private final JobFolder job;
  private final Path folder;
  private final int threads;
  private final String start = Folder.uniqueName();

  /** By the cube that they are within. */
  private final Map<Cube, List<Entry>> entries = new HashMap<>();

  private int file = 1;
  private boolean hasNews;
  private long nanosBefore = System.nanoTime();
  private double cpuBefore = CpuUse.cpuSeconds();

  Ledger(JobFolder job, Path folder, int threads) {
    this.job = job;
    this.folder = folder;
    this.threads = threads;
  }

  /** Takes the leaves below a cube, in place of the last that it took for that cube. */
  synchronized void put(Cube root, List<Entry> leaves) {
    entries.put(root, leaves);
    hasNews = true;
  }

  /** Writes its file anew if anything has changed, and goes on to another once that is large. */
  synchronized void save() throws IOException {
    if (!hasNews) {
      return;
    }
    List<Entry> all =
        entries.values().stream().flatMap(List::stream).sorted(Entry.IN_TREE_ORDER).toList();
    long nanos = System.nanoTime();
    double cpu = CpuUse.cpuSeconds();
    // Several tasks may share a process, and several processes a core.
    double allotted = threads * (nanos - nanosBefore) / 1e9;
    double seconds = cpu - cpuBefore < allotted ? cpu - cpuBefore : allotted;
    Path path = folder.resolve(start + "-" + file + ".gz");
    job.folder().write(path, Entries.file(job, seconds, all.iterator()));
    hasNews = false;
    if (all.size() >= JobPolicy.CUBES_OF_A_BATCH) {
      entries.clear();
      file++;
      nanosBefore = nanos;
      cpuBefore = cpu;
    }
  }
}

package org.cubeandconquer.engine.run;

import org.cubeandconquer.api.Limits;

/**
 * The engine's constants, which tests shrink to reach rare paths with small formulas.
 *
 * @param glanceConflicts what a small formula gets on the caller's thread, before anything is set
 *     up
 * @param queuedCubes how far the race may run ahead of the conquer phase
 * @param turnWork what a thread does before it asks the predictor again
 * @param coverWork the least budget of the check that given cubes cover the space
 * @param heap what a memory limit is held against
 */
public record Tuning(
    int glanceConflicts,
    int queuedCubes,
    long turnWork,
    long coverWork,
    MemoryGuard.Heap heap,
    Journalling journal) {
  public static final Tuning DEFAULT =
      new Tuning(1500, 1024, Limits.WORK_PER_SECOND / 100, 10 * Limits.WORK_PER_SECOND);

  /**
   * How a journal is kept.
   *
   * @param checkpointMillis the pause between two checkpoints
   * @param slackBytes what checkpoints may take before the journal is compacted
   */
  public record Journalling(long checkpointMillis, long slackBytes) {}

  public Tuning(int glanceConflicts, int queuedCubes, long turnWork, long coverWork) {
    this(
        glanceConflicts,
        queuedCubes,
        turnWork,
        coverWork,
        MemoryGuard.Heap.REAL,
        new Journalling(500, 4 << 20));
  }

  public Tuning with(MemoryGuard.Heap other) {
    return new Tuning(glanceConflicts, queuedCubes, turnWork, coverWork, other, journal);
  }

  public Tuning with(Journalling other) {
    return new Tuning(glanceConflicts, queuedCubes, turnWork, coverWork, heap, other);
  }
}

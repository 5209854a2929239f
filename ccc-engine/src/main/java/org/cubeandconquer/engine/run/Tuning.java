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
    int glanceConflicts, int queuedCubes, long turnWork, long coverWork, MemoryGuard.Heap heap) {
  public static final Tuning DEFAULT =
      new Tuning(1500, 1024, Limits.WORK_PER_SECOND / 100, 10 * Limits.WORK_PER_SECOND);

  public Tuning(int glanceConflicts, int queuedCubes, long turnWork, long coverWork) {
    this(glanceConflicts, queuedCubes, turnWork, coverWork, MemoryGuard.Heap.REAL);
  }
}

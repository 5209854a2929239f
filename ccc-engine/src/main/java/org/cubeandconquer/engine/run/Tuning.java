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
 */
public record Tuning(int glanceConflicts, int queuedCubes, long turnWork, long coverWork) {
  public static final Tuning DEFAULT =
      new Tuning(1500, 1024, Limits.WORK_PER_SECOND / 100, 10 * Limits.WORK_PER_SECOND);
}

package org.cubeandconquer.api.spi;

/** Makes cutoff heuristics: one for each thread that splits. */
public interface CutoffProvider extends Provider {
  /** Returns a heuristic. */
  CutoffHeuristic create(Context context);
}

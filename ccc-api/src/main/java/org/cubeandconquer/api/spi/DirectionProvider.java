package org.cubeandconquer.api.spi;

/** Makes direction heuristics: one for each lookahead solver. */
public interface DirectionProvider extends Provider {
  /** Returns a heuristic. */
  DirectionHeuristic create(Context context);
}

package org.cubeandconquer.engine.run;

import java.util.Map;
import org.cubeandconquer.api.spi.CdclProvider;
import org.cubeandconquer.api.spi.ConquerStrategy;
import org.cubeandconquer.api.spi.CutoffHeuristic;
import org.cubeandconquer.api.spi.DirectionHeuristic;
import org.cubeandconquer.api.spi.LookaheadProvider;
import org.cubeandconquer.api.spi.Predictor;
import org.cubeandconquer.api.spi.QueueTransport;
import org.cubeandconquer.api.spi.SplitProvider;
import org.jspecify.annotations.Nullable;

/** The providers of a run. Each is looked up only when it is asked for. */
public interface Parts {
  Part<CdclProvider> cdcl();

  /** Returns {@link org.cubeandconquer.api.spi.ConquerJob#heuristics}. */
  Map<String, String> cdclHeuristics();

  /** Returns the theory, or null if there is none. */
  @Nullable RunTheory theory();

  /** Returns whether all models are wanted. */
  boolean enumerates();

  Part<LookaheadProvider> lookahead();

  Part<SplitProvider> split();

  Part<QueueTransport> queue();

  Part<ConquerStrategy> strategy();

  Predictor newPredictor();

  DirectionHeuristic newDirection(Splitting splitting);

  CutoffHeuristic newCutoff(Splitting splitting);

  /** Returns whether cubes that are made on demand are cut off at once, for CDCL to try. */
  boolean triesEveryCube();

  /** Returns whether every step must go to an outside checker. */
  boolean hasOutsideChecker();

  /** Returns whether a variable may be split on. */
  boolean isSplittable(int variable);
}

package org.cubeandconquer.sat4j.solver;

import java.util.function.IntPredicate;
import org.cubeandconquer.api.Cube;

/** What a search found, in the caller's variables. */
sealed interface Answer {
  /** Tells whether a literal is true. */
  record Found(IntPredicate isTrue) implements Answer {}

  /** Has the assumptions that are to blame. */
  record Refuted(Cube failed) implements Answer {}

  /** The timeout came first. */
  record TimedOut() implements Answer {}
}

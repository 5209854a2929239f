package org.cubeandconquer.alloy;

import java.util.Map;
import java.util.Objects;
import kodkod.engine.DProblemExecutorImpl;
import kodkod.engine.decomp.DProblem;

/**
 * Who has asked for a search, which decides what an interrupt means. Alloy's Pardinus decomposes a
 * problem into parts, and interrupts those that it no longer needs. It takes an exception from any
 * of them for a failure, since its own solvers never throw one.
 */
enum Caller {
  /** A part. Pardinus drops its answer once its thread is interrupted, so any will do. */
  PART,
  /** The search for more parts, whose answer counts even then. */
  EXECUTOR,
  /** Anyone else, for whom an interrupt aborts the call. */
  OTHER;

  private static final Map<String, Caller> BY_CLASS =
      Map.of(DProblem.class.getName(), PART, DProblemExecutorImpl.class.getName(), EXECUTOR);

  /** Returns the nearest on this thread's stack. */
  static Caller find() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .map(frame -> BY_CLASS.get(frame.getClassName()))
                    .filter(Objects::nonNull)
                    .findFirst())
        .orElse(OTHER);
  }
}

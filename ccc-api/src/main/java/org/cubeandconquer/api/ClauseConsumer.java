package org.cubeandconquer.api;

/** Receives clauses without an allocation for each. */
@FunctionalInterface
public interface ClauseConsumer {
  /** Takes the first {@code size} literals of {@code buffer}, which is valid only in this call. */
  void accept(int[] buffer, int size);
}

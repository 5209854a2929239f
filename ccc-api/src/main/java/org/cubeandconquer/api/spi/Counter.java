package org.cubeandconquer.api.spi;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntFunction;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Statistics;

/**
 * Counts the models of one formula, again and again. It is thread-safe. Each thread counts through
 * a worker of its own, and workers that are given the same assumptions should help each other.
 */
public interface Counter {
  /** Returns a worker, which belongs to one thread at a time. */
  Worker newWorker();

  /** Forgets much of what it remembers, and keeps less from now on, because memory is short. */
  default void shed() {}

  /** Returns what its workers have achieved so far, for a journal. They may be running. */
  default byte[] save() {
    return new byte[0];
  }

  /**
   * Takes over what a counter of the same provider, formula and variables has saved, before any
   * worker is made. That may have had other options, or been of another release.
   *
   * @return false if it can make no use of it, which costs only time
   */
  default boolean restore(byte[] saved) {
    return false;
  }

  /** Returns the counts of its preparation and of all its workers, none of which is running. */
  default Statistics statistics() {
    return Statistics.EMPTY;
  }

  /** One thread's search. */
  interface Worker {
    /**
     * Counts the models in which some literals of frozen variables are true. After a limit, a call
     * with the same assumptions carries on.
     *
     * @return the count; nothing if a limit was reached
     */
    Optional<BigInteger> count(Cube assumptions, Limits limits);

    /** Returns how many models the last call of {@link #count} has shown there to be, at least. */
    BigInteger lowerBound();

    /**
     * Finds in how many of the models under some assumptions each variable is true.
     *
     * @return that number for each variable that is counted and frozen; nothing at a limit
     */
    Optional<IntFunction<BigInteger>> countByVariable(Cube assumptions, Limits limits);

    /** Returns all its work so far: see {@link Limits#WORK_PER_SECOND}. */
    long work();

    /** Returns all its conflicts so far. */
    long conflicts();
  }
}

package org.cubeandconquer.api.spi;

import java.util.Optional;

/**
 * A constraint given as code, in the manner of IPASIR-UP (Fazekas and others, 2023). It only
 * removes models. Each solver has an instance of its own, which one thread at a time calls.
 *
 * <p>{@link #observed} and {@link #check} are enough; the other methods let it prune the search
 * early. Literals are in the user's numbers, and name observed variables only. Which full
 * assignments it allows must not depend on the instance, or on what that has seen before.
 */
public interface Theory {
  /** Returns the variables that it speaks of. They need not occur in any clause. */
  int[] observed();

  /**
   * Judges an assignment of all observed variables.
   *
   * @return nothing to accept it; or else a clause that it falsifies, and that holds in every
   *     assignment that the theory allows
   */
  Optional<int[]> check(Assignment assignment);

  /** Hears that a literal has become true. It never hears of what probing assumes. */
  default void assigned(int literal) {}

  /** Hears that a literal has lost its value: the last one of {@link #assigned} that had one. */
  default void unassigned(int literal) {}

  /**
   * May add clauses and imply literals. It is called at the start, and whenever unit propagation
   * has ended with other values of the observed variables; so also before {@link #check}.
   */
  default void propagate(Solver solver) {}

  /**
   * Returns the reason for a literal that it has implied: a clause of that literal and of others
   * that were false before it. The solver may ask much later, or never.
   */
  default int[] explain(int literal) {
    throw new UnsupportedOperationException("a theory that implies literals must explain them");
  }

  /** The values that the theory has heard of. */
  @FunctionalInterface
  interface Assignment {
    /** Returns 1 if a literal is true, -1 if it is false, and 0 if it has no value. */
    int value(int literal);
  }

  /** What a theory can do to the search. It takes effect once {@link #propagate} has returned. */
  interface Solver extends Assignment {
    /** Adds a clause for good. It may be of any size, and be true, false or neither just now. */
    void addClause(int... literals);

    /**
     * Makes a literal true, and leaves its reason to {@link #explain}. The literals of one call are
     * taken in their order, and none is dropped, so each needs to be given only once until the
     * theory hears that it, or a literal of its reason, has lost its value.
     */
    void imply(int literal);
  }
}

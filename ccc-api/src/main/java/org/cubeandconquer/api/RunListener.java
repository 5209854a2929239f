package org.cubeandconquer.api;

/**
 * Hears how a run goes. Calls come from the solver's threads, one at a time, and hold the search up
 * while they last. Cubes are of the simplified formula.
 */
public interface RunListener {
  /**
   * Hears that the run as a whole begins to simplify, to search or to check the cover. A search is
   * announced by its main phase, though its threads move between phases.
   */
  default void phase(Phase phase) {}

  /** Hears of the search about ten times a second. */
  default void progress(Progress progress) {}

  /**
   * Hears of a stretch of one thread's work, seldom longer than a second, as it ends.
   *
   * @param worker the thread's number, from 0
   */
  default void worked(int worker, Approach approach, Phase phase, long nanos) {}

  /** Hears of a cube that is left to the conquer phase. */
  default void cutOff(CubeEvent event) {}

  /** Hears of a refuted cube. The open cubes that extend it are dropped. */
  default void refuted(CubeEvent event) {}

  /** Hears a sentence for the user, such as that a journal is resumed. Its words may change. */
  default void notice(String sentence) {}

  /**
   * Hears that a call first uses a provider.
   *
   * @param kind as users type it, such as {@code cutoff}
   */
  default void used(String kind, String provider) {}

  /**
   * Hears, at the end of a call, of a choice that had no effect. By default that is a notice.
   *
   * @param choice a provider as {@code KIND.NAME}, or an option as {@code KIND.NAME.OPTION}
   * @param sentence says why, for the user
   */
  default void unused(String choice, String sentence) {
    notice(sentence);
  }
}

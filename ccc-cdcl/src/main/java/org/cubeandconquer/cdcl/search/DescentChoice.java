package org.cubeandconquer.cdcl.search;

/**
 * Finds whether an enumeration's models cost less work with learning or without, by trying both.
 */
final class DescentChoice {
  /** Plain backtracking is lost where models are rare, so learning must find this many first. */
  private static final int FIRST_MODELS = 32;

  /** The work between two choices. */
  private static final long STINT = 100_000;

  /** The dearer way gets one stint in this many. */
  private static final int RETRY = 48;

  /** What a way's past counts for after each of its stints. */
  private static final double MEMORY = 0.9;

  private final Account learning = new Account();
  private final Account plain = new Account();
  private Account current = learning;
  private long stintStart;
  private long stints;
  private long models;

  private static final class Account {
    double work = 1;
    double models = 1;
  }

  void noteModel() {
    models++;
    current.models++;
  }

  /** Returns whether the next descent is plain, given the solver's work so far. */
  boolean isPlain(long work) {
    if (models >= FIRST_MODELS && work - stintStart > STINT) {
      current.work = MEMORY * (current.work + (work - stintStart));
      current.models *= MEMORY;
      stintStart = work;
      boolean isCheaper = plain.work * learning.models < learning.work * plain.models;
      current = isCheaper == (++stints % RETRY != 0) ? plain : learning;
    }
    return current == plain;
  }
}

package org.cubeandconquer.predictor.policy;

/** Which of a CDCL solver's learned clauses are worth another's time. */
public enum Sharing {
  NONE,
  /**
   * Between solvers of the whole formula: short clauses, and longer ones of low glue. Each of two
   * solvers then needs 0.6 of the work of one, on 20 refutations. That is the same within the noise
   * with clauses up to glue 10 and size 40, with vivified clauses, with both solvers in one mode,
   * and with opposite values for the variable of the most conflicts. On six refutations, sharing
   * every clause saved no time either.
   */
  PORTFOLIO,
  /** Under a cube. Glue leaves the cube out, so it says little of a clause's use elsewhere. */
  CUBES,
  /** With a later start of the run, through the journal. */
  JOURNAL;

  /** Bounds what each solver of a resumed run must take in, apart from units. */
  public static final int MOST_JOURNALLED = 50_000;

  /** A journal keeps no glue, and no longer clause of a higher one. */
  public static final int JOURNAL_GLUE = 2;

  /** A solver's exports go out once they fill this many integers, if not sooner. */
  public static final int BATCH_INTS = 1024;

  /** Bounds what piles up for a solver that rests. */
  public static final int INBOX_INTS = 1 << 18;

  /** The shared lemmas that a solver may drop before it tells their other holders. */
  public static final int MOST_DROPPED = 1024;

  public boolean accepts(int size, int glue) {
    return switch (this) {
      case NONE -> false;
      case PORTFOLIO -> size <= 2 || (glue <= 2 && size <= 60) || (glue <= 6 && size <= 12);
      case CUBES -> size <= 4;
      case JOURNAL -> size <= 2 || (glue <= JOURNAL_GLUE && size <= 8);
    };
  }
}

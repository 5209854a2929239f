package org.cubeandconquer.cdcl.state;

/**
 * The glue limits that sort learned clauses into three tiers. They follow use: the first tier takes
 * half of all uses in conflicts, and the first two take nine tenths. The tiers are Oh's (2015), and
 * so are the limits to start from; letting them follow use, with these fractions, is Kissat's idea.
 */
public final class Tiers {
  private static final int MAX_GLUE = 63;

  private final boolean dynamic;
  private final long[] uses = new long[MAX_GLUE + 1];
  private int first = 2;
  private int second = 6;

  Tiers(boolean dynamic) {
    this.dynamic = dynamic;
  }

  /** Returns the tier of a glue, from 1 to 3. */
  public int of(int glue) {
    return glue <= first ? 1 : glue <= second ? 2 : 3;
  }

  public void noteUse(int glue) {
    uses[Math.min(glue, MAX_GLUE)]++;
  }

  /** Sets the limits from the uses so far, and lets those fade. */
  public void update() {
    long total = 0;
    for (long count : uses) {
      total += count;
    }
    if (dynamic && total > 0) {
      first = glueThatCovers(total / 2);
      second = glueThatCovers(total * 9 / 10);
    }
    for (int glue = 0; glue <= MAX_GLUE; glue++) {
      uses[glue] -= uses[glue] >> 3;
    }
  }

  private int glueThatCovers(long wanted) {
    int glue = 0;
    for (long covered = uses[0]; covered < wanted; covered += uses[glue]) {
      glue++;
    }
    return glue;
  }
}

package org.cubeandconquer.proof.check;

import java.util.HashMap;
import java.util.Map;
import org.cubeandconquer.proof.clauses.DenseVariables;
import org.cubeandconquer.proof.read.Reading;
import org.jspecify.annotations.Nullable;

/**
 * The substitution of an SR step. A step is the clause, its first literal again with the literals
 * that become true, that literal a third time, and pairs of a literal and its image. A step of PR
 * ends before the pairs.
 *
 * @param clauseSize how many of the step's literals are the clause
 * @param lits pairs of a lit and its image, which is a lit or {@link #TRUE}
 * @param hasPairs whether it does more than make literals true
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Witness(int clauseSize, int[] lits, boolean hasPairs) {
  /** The image of a lit that becomes true. No var is 0, so it and its negation are no lits. */
  static final int TRUE = 0;

  static final int FALSE = 1;

  /**
   * Returns the witness in a step, or null if there is none. DRAT lets a literal be repeated, so a
   * step that does not have the whole form, or whose witness adds nothing to RAT, is a plain
   * clause.
   */
  static @Nullable Witness in(int[] step, int size, DenseVariables variables) {
    int second = nextPivot(step, 0, size);
    if (second >= size) {
      return null;
    }
    int third = nextPivot(step, second, size);
    int paired = Math.max(0, size - third - 1);
    if (paired % 2 != 0 || (paired == 0 && third - second == 1)) {
      return null;
    }
    int[] lits = new int[2 * (third - second) + paired];
    int filled = 0;
    for (int i = second; i < third; i++) {
      lits[filled++] = variables.lit(step[i]);
      lits[filled++] = TRUE;
    }
    for (int i = third + 1; i < size; i++) {
      lits[filled++] = variables.lit(step[i]);
    }
    Witness witness = new Witness(second, lits, paired > 0);
    return witness.images().size() == lits.length ? witness : null;
  }

  /** Returns whether a reading takes it for a witness, and not for more of the clause. */
  boolean countsIn(Reading reading) {
    return reading == Reading.PR || (reading == Reading.SR && hasPairs);
  }

  /** Returns the image of each lit that has one, and of its negation. */
  Map<Integer, Integer> images() {
    Map<Integer, Integer> images = new HashMap<>();
    for (int i = 0; i < lits.length; i += 2) {
      images.put(lits[i], lits[i + 1]);
      images.put(lits[i] ^ 1, lits[i + 1] ^ 1);
    }
    return images;
  }

  private static int nextPivot(int[] step, int after, int size) {
    int at = after + 1;
    while (at < size && step[at] != step[0]) {
      at++;
    }
    return at;
  }
}

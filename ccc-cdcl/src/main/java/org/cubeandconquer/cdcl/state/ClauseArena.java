package org.cubeandconquer.cdcl.state;

import java.util.Arrays;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * Clauses, one after another in one array. A clause is a word of flags, the place where the last
 * search for a watch ended, its size and its literals, of which the first two are watched. Only
 * {@link Propagator} shares this knowledge, since it moves literals in the innermost loop.
 *
 * <p>Each solver has its own copy of the given clauses. Sharing the literals beyond the third would
 * save 1.5% of that at the median of 61 formulas.
 */
public final class ClauseArena {
  /** It was learned, and may be forgotten. */
  public static final int REDUNDANT = 1;

  /** It is gone, and its words are free at the next collection. */
  public static final int GARBAGE = 2;

  /** The proof's copy belongs to the caller, or may be needed again: it is never deleted. */
  public static final int PINNED = 4;

  /** The current cycle of vivification has tried it. */
  public static final int VIVIFIED = 8;

  /** It is in the environment that sweeping is building. */
  public static final int TAKEN = 16;

  /** The offset of a clause's first literal from its ref. */
  static final int LITS = 3;

  static final int SEARCH = 1;
  static final int SIZE = 2;

  // Above its five flags, the first word holds three counts that saturate.
  private static final int AGE_SHIFT = 5;
  private static final int MAX_AGE = (1 << 5) - 1;
  private static final int ACTIVITY_SHIFT = 10;
  private static final int MAX_ACTIVITY = (1 << 11) - 1;
  private static final int GLUE_SHIFT = 21;
  private static final int MAX_GLUE = (1 << 10) - 1;

  /** What one use adds to the activity, which leaves room to halve it a few times. */
  private static final int USE = 8;

  /** Fills the words that a clause gave up. No word of flags is negative. */
  private static final int HOLE = -1;

  int[] words = new int[64];

  /** One past the last clause. The first, if there is one, has ref 0. */
  public int end;

  /** Makes room for that many more clauses and literals. */
  public void reserve(int clauses, int literals) {
    long needed = end + (long) LITS * clauses + literals;
    if (needed > words.length) {
      words = IntList.enlarged(words, needed + needed / 16);
    }
  }

  /** Returns whether most of the array is unused. */
  public boolean isSparse() {
    return end < words.length / 4 && words.length > 64;
  }

  /** Gives back the room that is not in use. */
  public void trim() {
    words = Arrays.copyOf(words, end + end / 16 + 64);
  }

  int add(int[] lits, int size, int flags, int glue) {
    assert size >= 2 : "a shorter clause goes on the trail";
    reserve(1, size);
    int ref = end;
    words[ref] = flags | USE << ACTIVITY_SHIFT | Math.min(glue, MAX_GLUE) << GLUE_SHIFT;
    words[ref + SEARCH] = 2;
    words[ref + SIZE] = size;
    System.arraycopy(lits, 0, words, ref + LITS, size);
    end += LITS + size;
    return ref;
  }

  /** Returns the ref after this one, or {@link #end}. */
  public int next(int ref) {
    int next = stop(ref);
    while (next < end && words[next] == HOLE) {
      next++;
    }
    return next;
  }

  public int size(int ref) {
    return words[ref + SIZE];
  }

  /** Returns the index in {@link #words} after a clause's last literal. */
  private int stop(int ref) {
    return ref + LITS + words[ref + SIZE];
  }

  public int lit(int ref, int index) {
    return words[ref + LITS + index];
  }

  /** Replaces the contents of a list by a clause's literals. */
  public void copy(int ref, IntList into) {
    into.clear();
    append(ref, into);
  }

  public void append(int ref, IntList to) {
    to.addAll(words, ref + LITS, size(ref));
  }

  /** Returns whether a clause is there and was learned. */
  public boolean isLearned(int ref) {
    return (words[ref] & (REDUNDANT | GARBAGE)) == REDUNDANT;
  }

  /** Returns whether a clause is there and was not learned. */
  public boolean isIrredundant(int ref) {
    return (words[ref] & (REDUNDANT | GARBAGE)) == 0;
  }

  /** Returns whether a clause is why some literal is true. That can only be a watched one. */
  public boolean isReason(int ref, Trail trail) {
    return trail.isForcedBy(lit(ref, 0), ref) || trail.isForcedBy(lit(ref, 1), ref);
  }

  /** Returns whether a clause has any of the flags in {@code mask}. */
  public boolean is(int ref, int mask) {
    return (words[ref] & mask) != 0;
  }

  public void set(int ref, int mask) {
    words[ref] |= mask;
  }

  public void unset(int ref, int mask) {
    words[ref] &= ~mask;
  }

  /** Returns the fewest levels above the cube, less one, that a learned clause has spanned. */
  public int glue(int ref) {
    return words[ref] >>> GLUE_SHIFT;
  }

  public void lowerGlue(int ref, int glue) {
    words[ref] = (words[ref] & ((1 << GLUE_SHIFT) - 1)) | Math.min(glue, glue(ref)) << GLUE_SHIFT;
  }

  /** Returns the number of reductions since a clause last took part in a conflict. */
  public int age(int ref) {
    return words[ref] >>> AGE_SHIFT & MAX_AGE;
  }

  /** Returns the uses of a clause in conflicts, halved at each reduction. */
  public double activity(int ref) {
    return (double) rawActivity(ref) / USE;
  }

  public void noteUse(int ref) {
    setHistory(ref, 0, rawActivity(ref) + USE);
  }

  public void noteReduction(int ref) {
    setHistory(ref, age(ref) + 1, rawActivity(ref) / 2);
  }

  private int rawActivity(int ref) {
    return words[ref] >>> ACTIVITY_SHIFT & MAX_ACTIVITY;
  }

  private void setHistory(int ref, int age, int activity) {
    words[ref] =
        (words[ref] & ~(MAX_AGE << AGE_SHIFT | MAX_ACTIVITY << ACTIVITY_SHIFT))
            | Math.min(age, MAX_AGE) << AGE_SHIFT
            | Math.min(activity, MAX_ACTIVITY) << ACTIVITY_SHIFT;
  }

  /** Overwrites a clause's literals with as many or fewer. */
  void overwrite(int ref, int[] lits, int size) {
    Arrays.fill(words, ref + LITS + size, stop(ref), HOLE);
    System.arraycopy(lits, 0, words, ref + LITS, size);
    words[ref + SEARCH] = 2;
    words[ref + SIZE] = size;
  }

  /** Closes the gaps from {@code first} on, and keeps the trail's reasons right. */
  void compact(int first, Trail trail) {
    int to = first;
    for (int ref = first, next; ref < end; ref = next) {
      next = next(ref);
      assert !is(ref, GARBAGE) || !isReason(ref, trail) : "a reason outlives its literal";
      if (!is(ref, GARBAGE)) {
        for (int watched = 0; watched < 2; watched++) {
          if (trail.isForcedBy(lit(ref, watched), ref)) {
            trail.setReason(lit(ref, watched), to);
          }
        }
        to = move(ref, to);
      }
    }
    end = to;
  }

  /** Closes all gaps and puts the learned clauses last, so that reductions move only those. */
  void compactAtRoot() {
    IntList learned = new IntList();
    int to = 0;
    for (int ref = 0, next; ref < end; ref = next) {
      next = next(ref);
      if (!is(ref, GARBAGE | REDUNDANT)) {
        to = move(ref, to);
      } else if (!is(ref, GARBAGE)) {
        learned.addAll(words, ref, stop(ref) - ref);
      }
    }
    System.arraycopy(learned.data, 0, words, to, learned.size);
    end = to + learned.size;
  }

  private int move(int ref, int to) {
    int length = stop(ref) - ref;
    if (to != ref) {
      System.arraycopy(words, ref, words, to, length);
    }
    return to + length;
  }
}

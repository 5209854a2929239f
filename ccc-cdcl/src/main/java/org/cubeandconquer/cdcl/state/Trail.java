package org.cubeandconquer.cdcl.state;

import java.util.Arrays;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * The assignment, in the order in which it was made, with each literal's level and reason. After a
 * chronological backtrack, a literal can be implied on a level below the current one, and then
 * outlasts its neighbours (Nadel and Ryvchin, 2018). The root's literals always come first.
 */
public final class Trail implements PerVariable {
  /** The reason of a decision, an assumption or a root unit. */
  public static final int NO_REASON = Integer.MIN_VALUE;

  private static final int LEVEL = 0;
  private static final int REASON = 1;
  private static final int POSITION = 2;
  private static final int MARK = 3;

  /** By literal: 1 for true, -1 for false, 0 for unassigned. */
  public byte[] values = new byte[0];

  public int[] lits = new int[0];
  public int size;
  public int level;

  /** How many literals of the trail have been propagated. */
  public int propagated;

  /** How much of the trail no backtrack has reached since a theory's hook last set this. */
  public int untouched;

  /** Four ints for each variable, side by side because analysis reads them together. */
  private int[] records = new int[0];

  private final IntList levelStarts = new IntList();
  private final Variables variables;

  /** From here on, each literal has the level of the decision before it. */
  private int orderedFrom;

  Trail(Variables variables) {
    this.variables = variables;
  }

  /** Returns the reason that stands for a binary clause whose false literal is {@code other}. */
  public static int binaryReason(int other) {
    return ~other;
  }

  /** Returns the false literal of a binary reason. Any reason that is not negative is a ref. */
  public static int otherOf(int binaryReason) {
    return ~binaryReason;
  }

  /** Assigns a literal on the current level. */
  public void assign(int lit, int reason) {
    assert values[lit] == 0;
    values[lit] = 1;
    values[lit ^ 1] = -1;
    int record = recordOf(lit);
    records[record + LEVEL] = level;
    records[record + REASON] = reason;
    records[record + POSITION] = size;
    lits[size++] = lit;
  }

  /** Assigns a literal on the level of its reason, which is above the root. */
  public void assign(int lit, int reason, int reasonLevel) {
    assign(lit, reason);
    if (reasonLevel < level) {

      records[recordOf(lit) + LEVEL] = reasonLevel;
      orderedFrom = size;
    }
  }

  /** Opens a level, which stays empty for an assumption that is true already. */
  public void openLevel() {
    levelStarts.add(size);
    level++;
  }

  public void decide(int lit) {
    openLevel();
    assign(lit, NO_REASON);
  }

  /**
   * Undoes the levels above {@code target}, and tells no heuristic. The literals that were undone
   * are left in {@link #lits}, from the new size up to the old.
   */
  public void backtrack(int target) {
    if (target >= level) {
      return;
    }
    assert target >= 0 && orderedFrom <= size;
    int kept = end(target);
    // What is kept out of order must be propagated again.
    propagated = Math.min(propagated, kept);
    untouched = Math.min(untouched, kept);
    for (int i = kept; i < orderedFrom; i++) {
      int lit = lits[i];
      if (level(lit) <= target) {
        lits[i] = lits[kept];
        lits[kept] = lit;
        records[recordOf(lit) + POSITION] = kept++;
      }
    }
    for (int i = kept; i < size; i++) {
      values[lits[i]] = 0;
      values[lits[i] ^ 1] = 0;
    }
    size = kept;
    orderedFrom = Math.min(orderedFrom, kept);
    level = target;
    levelStarts.size = target;
  }

  /** Takes the released variables off the root, which must be the current level and propagated. */
  void dropReleased() {
    assert level == 0 && propagated == size;
    int end = size;
    size = 0;
    for (int i = 0; i < end; i++) {
      int lit = lits[i];
      values[lit] = 0;
      values[lit ^ 1] = 0;
      if (!variables.is(lit >> 1, Variables.RELEASED)) {
        assign(lit, NO_REASON);
      }
    }
    propagated = size;
    orderedFrom = 0;
  }

  /** Returns how many literals were assigned before the level after {@code upTo} was opened. */
  public int end(int upTo) {
    return upTo < level ? levelStarts.get(upTo) : size;
  }

  /** Returns the decision of a level that is not empty. */
  public int decision(int ofLevel) {
    return lits[levelStarts.get(ofLevel - 1)];
  }

  /** Returns whether a variable has no value, and is not eliminated. */
  public boolean isFree(int var) {
    return values[2 * var] == 0 && !variables.is(var, Variables.ELIMINATED);
  }

  /** Returns whether no variable is free. */
  public boolean isComplete() {
    return size == variables.active();
  }

  /** Returns the number of variables, free or not. */
  public int variables() {
    return variables.count();
  }

  /** Returns a literal's value if it holds at the root, and otherwise 0. */
  public int rootValue(int lit) {
    return values[lit] != 0 && level(lit) == 0 ? values[lit] : 0;
  }

  public int level(int lit) {
    return records[recordOf(lit) + LEVEL];
  }

  /** Returns why a literal's variable is assigned. It means nothing for one on the root level. */
  public int reason(int lit) {
    return records[recordOf(lit) + REASON];
  }

  public void setReason(int lit, int reason) {
    records[recordOf(lit) + REASON] = reason;
  }

  /** Returns whether the clause at {@code ref} is why a literal is true. */
  public boolean isForcedBy(int lit, int ref) {
    return values[lit] > 0 && reason(lit) == ref && level(lit) > 0;
  }

  public int position(int lit) {
    return records[recordOf(lit) + POSITION];
  }

  /** Returns the scratch mark of a literal's variable. Whoever sets one resets it to 0. */
  public int mark(int lit) {
    return records[recordOf(lit) + MARK];
  }

  public void setMark(int lit, int mark) {
    records[recordOf(lit) + MARK] = mark;
  }

  /** Resets the marks of a list of literals, and empties it. */
  public void unmark(IntList marked) {
    for (int i = 0; i < marked.size; i++) {
      setMark(marked.get(i), 0);
    }
    marked.clear();
  }

  @Override
  public void grow(int capacity) {
    values = Arrays.copyOf(values, 2 * capacity);
    lits = Arrays.copyOf(lits, capacity);
    records = Arrays.copyOf(records, 4 * capacity);
  }

  @Override
  public void clear() {
    backtrack(0);
    Arrays.fill(values, (byte) 0);
    size = 0;
    propagated = 0;
    orderedFrom = 0;
  }

  private static int recordOf(int lit) {
    return (lit & ~1) << 1;
  }
}

package org.cubeandconquer.cdcl.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.cdcl.util.IntList;

/** The dense variables, their flags, and the one map between them and the user's numbers. */
public final class Variables {
  /** Stands for no literal and no variable. */
  public static final int NONE = -1;

  /** Its clauses are on the extension stack. */
  public static final int ELIMINATED = 1;

  /** Assumptions may name it, so it is neither eliminated nor substituted. */
  public static final int FROZEN = 2;

  /** It lost a clause since elimination last tried it. */
  public static final int THINNED = 4;

  /** It is in a clause that subsumption has not seen. */
  public static final int TOUCHED = 8;

  /** The current cycle of sweeping has been here. */
  public static final int SWEPT = 16;

  /**
   * The solver added it, and no other solver may see it. Its number is for the proof alone or, for
   * a selector or an encoding's helper, lies above those of users.
   */
  public static final int PRIVATE = 32;

  /** It stands for nothing until a new variable takes its place, and counts as eliminated. */
  public static final int RELEASED = 64;

  private final List<PerVariable> parts = new ArrayList<>();
  private final IntList released = new IntList();
  private int[] numbers = new int[0];
  private byte[] flags = new byte[0];

  /** Open addressing from a user's number to its variable plus one. Gaps cost nothing. */
  private int[] table = new int[2];

  private int count;
  private int largestNumber;
  private int eliminated;

  /** Keeps a part in step with the variables from now on, and returns it. */
  public <T extends PerVariable> T register(T part) {
    parts.add(part);
    part.grow(numbers.length);
    return part;
  }

  public int count() {
    return count;
  }

  /** Returns the number of variables that a model needs values for. */
  public int active() {
    return count - eliminated;
  }

  /** Returns whether some variable's clauses are on the extension stack. */
  boolean hasEliminated() {
    return eliminated > released.size;
  }

  /** Returns the largest of the user's numbers that has a variable. */
  public int largestNumber() {
    return largestNumber;
  }

  public int dimacs(int lit) {
    int number = numbers[lit >> 1];
    return (lit & 1) == 0 ? number : -number;
  }

  /** Returns the literal for a user's one, or {@link #NONE} if the solver has not met it. */
  public int find(int dimacs) {
    int entry = table[slot(Math.abs(dimacs))];
    return entry == 0 ? NONE : (entry - 1) << 1 | dimacs >>> 31;
  }

  /** Returns the literal for a user's one, and makes its variable if need be. */
  public int intern(int dimacs) {
    int lit = find(dimacs);
    if (lit != NONE) {
      return lit;
    }
    int number = Math.abs(dimacs);
    int var = create(number);
    table[slot(number)] = var + 1;
    if (number > Formula.MAX_VARIABLE) {
      set(var, PRIVATE);
    } else {
      largestNumber = Math.max(largestNumber, number);
    }
    return var << 1 | dimacs >>> 31;
  }

  /** Makes a variable that no user can name, and returns its positive literal. */
  public int addPrivate(int proofNumber) {
    int var = create(proofNumber);
    set(var, PRIVATE);
    return 2 * var;
  }

  /** Makes room for {@code capacity} variables at once. */
  public void reserve(int capacity) {
    if (capacity > numbers.length) {
      numbers = Arrays.copyOf(numbers, capacity);
      flags = Arrays.copyOf(flags, capacity);
      table = new int[Integer.highestOneBit(capacity + capacity / 2) << 1];
      rehash();
      for (PerVariable part : parts) {
        part.grow(capacity);
      }
    }
  }

  /** Returns whether a variable has any of the flags in {@code mask}. */
  public boolean is(int var, int mask) {
    return (flags[var] & mask) != 0;
  }

  public void set(int var, int mask) {
    flags[var] = (byte) (flags[var] | mask);
  }

  public void unset(int var, int mask) {
    flags[var] = (byte) (flags[var] & ~mask);
  }

  public void unsetAll(int mask) {
    for (int var = 0; var < count; var++) {
      unset(var, mask);
    }
  }

  public void eliminate(int var) {
    set(var, ELIMINATED);
    eliminated++;
  }

  /** Undoes {@link #eliminate}. */
  public void reactivate(int var) {
    unset(var, ELIMINATED);
    eliminated--;
    activate(var);
  }

  /** Forgets a variable that is in no clause. A call of {@link #rehash} must follow the last. */
  void release(int var) {
    eliminated += is(var, ELIMINATED) ? 0 : 1;
    flags[var] = RELEASED | ELIMINATED | PRIVATE;
    numbers[var] = 0;
    released.add(var);
  }

  /** Builds the map from numbers to variables anew. */
  void rehash() {
    Arrays.fill(table, 0);
    for (int var = 0; var < count; var++) {
      if (!is(var, PRIVATE) || numbers[var] > Formula.MAX_VARIABLE) {
        table[slot(numbers[var])] = var + 1;
      }
    }
  }

  /** Forgets all variables, here and in every registered part. */
  void clear() {
    Arrays.fill(table, 0);
    Arrays.fill(flags, (byte) 0);
    released.clear();
    count = 0;
    largestNumber = 0;
    eliminated = 0;
    for (int i = 0; i < parts.size(); i++) {
      parts.get(i).clear();
    }
  }

  private int create(int number) {
    int var;
    if (released.isEmpty()) {
      if (count == numbers.length) {
        reserve(Math.min(Formula.MAX_VARIABLE, count + count / 2 + 16));
      }
      var = count++;
    } else {
      var = released.pop();
      flags[var] = 0;
      eliminated--;
    }
    numbers[var] = number;
    activate(var);
    return var;
  }

  private void activate(int var) {
    set(var, THINNED | TOUCHED);
    for (int i = 0; i < parts.size(); i++) {
      parts.get(i).activate(var);
    }
  }

  /** Dense numbers land in their own slots; a hashed step leads the others out of such a run. */
  private int slot(int number) {
    int mask = table.length - 1;
    int slot = number & mask;
    while (table[slot] != 0 && numbers[table[slot] - 1] != number) {
      slot = (slot + (Integer.reverse(number * 0x9e3779b9) | 1)) & mask;
    }
    return slot;
  }
}

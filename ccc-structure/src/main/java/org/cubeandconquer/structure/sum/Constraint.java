package org.cubeandconquer.structure.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.GrowingInts;
import org.cubeandconquer.structure.clauses.Lits;
import org.jspecify.annotations.Nullable;

/**
 * Says that at least {@link #bound} of some lits are true or, if it is an XOR, that their number
 * has the parity of the bound. The lits are sorted, and those of an XOR are positive.
 */
public final class Constraint {
  private final int[] lits;
  private final int bound;
  private final boolean xor;

  private Constraint(int[] lits, int bound, boolean xor) {
    this.lits = lits;
    this.bound = bound;
    this.xor = xor;
  }

  /** Returns the constraint that at least so many of the sorted lits are true. */
  public static Constraint atLeast(int bound, int[] sorted) {
    return new Constraint(sorted, Math.max(0, bound), false);
  }

  /** Returns the constraint that at most so many of the lits are true. */
  public static Constraint atMost(int bound, int[] lits) {
    return atLeast(lits.length - bound, Lits.sorted(Lits.negated(lits)));
  }

  /** Returns the constraint that sorted positive lits sum to a parity. */
  public static Constraint xor(int parity, int[] sorted) {
    return new Constraint(sorted, parity, true);
  }

  /** Returns the sum of one or more constraints. It adds by halves, so that few sums are long. */
  public static Constraint sum(List<Constraint> summands, Effort effort) {
    int half = summands.size() / 2;
    if (half == 0) {
      return summands.get(0);
    }
    Constraint first = sum(summands.subList(0, half), effort);
    Constraint second = sum(summands.subList(half, summands.size()), effort);
    effort.pass(first.size() + second.size());
    return first.plus(second);
  }

  /** Returns the clauses of a short XOR, each with the variable of one of its lits first. */
  public List<int[]> clauses(int first) {
    List<int[]> clauses = new ArrayList<>();
    for (int signs = 0; signs < 1 << (lits.length - 1); signs++) {
      int[] clause = new int[lits.length];
      clause[0] = first ^ ((Integer.bitCount(signs) ^ bound ^ 1) & 1);
      int size = 1;
      for (int lit : lits) {
        if (lit != first) {
          clause[size] = lit ^ (signs >> (size - 1) & 1);
          size++;
        }
      }
      clauses.add(clause);
    }
    return clauses;
  }

  /** Returns the lits, which must not be changed. */
  public int[] lits() {
    return lits;
  }

  /** Returns the number of lits. */
  public int size() {
    return lits.length;
  }

  /** Returns the least number of true lits, or their parity. */
  public int bound() {
    return bound;
  }

  /** Returns whether nothing satisfies it. */
  public boolean isContradiction() {
    return bound > lits.length;
  }

  /** Returns about how many nodes its decision diagram has. */
  public long nodes() {
    return xor ? 2L * lits.length : (long) bound * Math.max(0, lits.length - bound + 1);
  }

  /** Returns what a cardinality constraint says of some of its lits, whatever the others are. */
  public Constraint restrictedTo(IntPredicate stays) {
    GrowingInts rest = new GrowingInts();
    for (int lit : lits) {
      if (stays.test(lit)) {
        rest.add(lit);
      }
    }
    return atLeast(bound - (lits.length - rest.size()), rest.toArray());
  }

  /**
   * Returns the sum with a constraint of the same kind. A variable of both cancels, so two
   * cardinality constraints must have it with opposite signs.
   */
  public Constraint plus(Constraint other) {
    GrowingInts sum = new GrowingInts();
    int cancelled = 0;
    int j = 0;
    for (int lit : lits) {
      while (j < other.lits.length && other.lits[j] >> 1 < lit >> 1) {
        sum.add(other.lits[j++]);
      }
      if (j == other.lits.length || other.lits[j] >> 1 != lit >> 1) {
        sum.add(lit);
      } else if (other.lits[j++] == lit && !xor) {
        throw new IllegalArgumentException("both constraints count lit " + lit);
      } else {
        cancelled++;
      }
    }
    while (j < other.lits.length) {
      sum.add(other.lits[j++]);
    }
    return new Constraint(sum.toArray(), needOfSum(bound, other.bound, cancelled), xor);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Constraint that
        && xor == that.xor
        && bound == that.bound
        && Arrays.equals(lits, that.lits);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(lits) + bound;
  }

  // A need is what the bound has become once the first lits have values. A level is their number.

  boolean isXor() {
    return xor;
  }

  int needOfSum(int first, int second, int cancelled) {
    return xor ? first ^ second : Math.max(0, first + second - cancelled);
  }

  int needAfterTrue(int need) {
    return xor ? need ^ 1 : need - 1;
  }

  /** Returns the least need that a level can have. */
  int leastNeed(int level) {
    return xor && level > 0 ? 0 : Math.max(0, bound - level);
  }

  /** Returns the greatest need that a level can have and still meet. */
  int greatestNeed(int level) {
    return Math.min(xor && level > 0 ? 1 : bound, lits.length - level);
  }
}

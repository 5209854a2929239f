package org.cubeandconquer.structure.parity;

import org.cubeandconquer.api.ClauseConsumer;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.Excerpt;

/**
 * Sifts out the clauses that may be part of an XOR, without an index. It counts the clauses for
 * each hash of a set of variables and a parity, and takes those whose variables are all in sets
 * with enough of them. Of a large formula it takes only the {@link Tangles}. Each pass sees the
 * clauses as the units so far leave them.
 */
public final class XorSieve implements ClauseConsumer {
  /** The most literals that are visited in passes that only propagate units. */
  private static final long PROPAGATED_LITERALS = 300_000;

  /** The steps of allowance for each literal of a formula whose every XOR is worth a look. */
  private static final long STEPS_PER_FREE_LITERAL = 150;

  /** An entry of the table has part of a hash above so many bits of a count. */
  private static final int COUNT_BITS = XorFinder.MAX_SIZE;

  /** The table of more would not fit into an array. */
  private static final int MAX_CLAUSES = 1 << 28;

  private enum Pass {
    PROPAGATE,
    COUNT_LONG,
    COUNT_BINARY,
    TAKE
  }

  private final Formula formula;
  private final Effort effort;
  private final int[] table;
  private final Tangles tangles;
  private final Excerpt.Builder excerpt;

  // By variable. A value is 1, -1 or 0 for none.
  private final byte[] values;
  private final boolean[] suspected;

  private Pass pass = Pass.PROPAGATE;
  private boolean hasNewUnits;
  private boolean hasXors;

  private XorSieve(Formula formula, Effort effort) {
    this.formula = formula;
    this.effort = effort;
    table = new int[2 * Integer.highestOneBit(formula.clauses() + formula.clauses() / 4 + 1)];
    tangles = new Tangles(formula.maxUsedVariable());
    excerpt = new Excerpt.Builder(formula);
    values = new byte[formula.maxUsedVariable() + 1];
    suspected = new boolean[values.length];
  }

  /** Returns the clauses, which are none unless there may be an XOR of three variables or more. */
  public static Excerpt sift(Formula formula, Effort effort) {
    return formula.clauses() > MAX_CLAUSES ? Excerpt.none() : new XorSieve(formula, effort).sift();
  }

  private Excerpt sift() {
    for (int index = 0; index < formula.clauses(); index++) {
      noteIfUnit(index);
    }
    for (long seen = formula.literals();
        hasNewUnits && seen <= PROPAGATED_LITERALS;
        seen += formula.literals()) {
      hasNewUnits = false;
      formula.forEach(this);
    }
    pass = Pass.COUNT_LONG;
    formula.forEach(this);
    if (!hasXors) {
      return Excerpt.none();
    }
    // Binary clauses are most of a formula, and their equivalences matter only between XORs.
    pass = Pass.COUNT_BINARY;
    formula.forEach(this);
    if (!markSuspects()) {
      return Excerpt.none();
    }
    pass = Pass.TAKE;
    formula.forEach(this);
    return excerpt.build();
  }

  /** Returns whether there is any. */
  private boolean markSuspects() {
    boolean small = formula.literals() * STEPS_PER_FREE_LITERAL <= effort.allowance();
    boolean any = false;
    for (int variable = 1; variable < suspected.length; variable++) {
      effort.pass(1);
      suspected[variable] = small ? tangles.isInXor(variable) : tangles.isInTangle(variable);
      any |= suspected[variable];
    }
    return any;
  }

  private void noteIfUnit(int clause) {
    effort.pass(1);
    if (formula.size(clause) == 1) {
      assign(formula.literal(clause, 0));
    }
  }

  @Override
  public void accept(int[] buffer, int length) {
    effort.pass(length);
    int size = 0;
    for (int i = 0; i < length; i++) {
      int literal = buffer[i];
      int value = literal > 0 ? values[literal] : -values[-literal];
      if (value > 0) {
        return;
      } else if (value == 0) {
        buffer[size++] = literal;
      }
    }
    if (pass == Pass.TAKE) {
      excerpt.add(buffer, size, areSuspected(buffer, size));
    } else if (size == 1) {
      assign(buffer[0]);
    } else if (size > 1
        && size <= XorFinder.MAX_SIZE
        && pass == (size == 2 ? Pass.COUNT_BINARY : Pass.COUNT_LONG)) {
      count(buffer, size);
    }
  }

  private void assign(int literal) {
    if (values[Math.abs(literal)] == 0) {
      values[Math.abs(literal)] = (byte) Integer.signum(literal);
      hasNewUnits = true;
    }
  }

  private void count(int[] literals, int size) {
    long hash = 0;
    for (int i = 0; i < size; i++) {
      long mixed = (literals[i] > 0 ? literals[i] : -literals[i]) * 0x9E3779B97F4A7C15L;
      // The top bit is flipped once for each negative literal.
      hash += (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L + (literals[i] & Long.MIN_VALUE);
    }
    int key = (int) (hash >>> Integer.SIZE) >>> COUNT_BITS;
    int slot = (int) (hash >>> COUNT_BITS) & (table.length - 1);
    while (table[slot] != 0 && table[slot] >>> COUNT_BITS != key) {
      slot = (slot + 1) & (table.length - 1);
    }
    int count = table[slot] & ((1 << COUNT_BITS) - 1);
    // More than half: two of an XOR's four clauses are in every if-then-else gate too.
    int enough = (1 << (size - 2)) + 1;
    if (count < enough) {
      table[slot] = key << COUNT_BITS | (count + 1);
    }
    if (count + 1 == enough) {
      hasXors = true;
      tangles.add(literals, size);
    }
  }

  private boolean areSuspected(int[] literals, int size) {
    for (int i = 0; i < size; i++) {
      if (!suspected[Math.abs(literals[i])]) {
        return false;
      }
    }
    return true;
  }
}

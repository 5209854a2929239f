package org.cubeandconquer.structure.clauses;

import java.util.BitSet;
import org.cubeandconquer.api.Formula;

/**
 * The clauses of a formula that a recogniser looks at. Indexing a clause costs many times more than
 * visiting it, so a recogniser first sifts out what cannot matter to it.
 *
 * @param clauses implied by the formula
 * @param outside the variables of the clauses that were left out, which must be taken as frozen
 */
public record Excerpt(Formula clauses, BitSet outside) {
  /** Returns the excerpt that leaves out nothing. */
  public static Excerpt whole(Formula formula) {
    return new Excerpt(formula, new BitSet());
  }

  /** Returns the excerpt with nothing to look at. */
  public static Excerpt none() {
    return whole(Formula.of());
  }

  /** Collects an excerpt from clauses of DIMACS literals. */
  public static final class Builder {
    private final Formula.Builder clauses = Formula.builder();
    private final long[] outside;

    /** Prepares for the clauses of a formula. */
    public Builder(Formula formula) {
      outside = new long[formula.maxUsedVariable() / Long.SIZE + 1];
    }

    /** Takes the first literals of a buffer as a clause, or leaves them out. */
    public void add(int[] literals, int size, boolean taken) {
      if (taken) {
        clauses.add(literals, size);
        return;
      }
      for (int i = 0; i < size; i++) {
        int variable = Math.abs(literals[i]);
        outside[variable / Long.SIZE] |= 1L << variable;
      }
    }

    /** Returns the excerpt. */
    public Excerpt build() {
      return new Excerpt(clauses.build(), BitSet.valueOf(outside));
    }
  }
}

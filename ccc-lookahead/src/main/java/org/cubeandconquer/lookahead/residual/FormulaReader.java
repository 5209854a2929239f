package org.cubeandconquer.lookahead.residual;

import org.cubeandconquer.api.Formula;

/** Reads what an assignment leaves of each clause of the formula, which all solvers share. */
public final class FormulaReader {
  /** The size of a clause that is true, or a tautology. */
  static final int SATISFIED = -1;

  /** The literals of one bounded step. */
  static final int STEP_CELLS = ClauseBlock.CAPACITY / 2;

  private final Formula formula;
  private final VariableNumbering variables;
  private final Work work;
  private final long[] present;
  private boolean[] inClause = {};
  private int[] lits = new int[16];
  private int scanned;

  /** Prepares to fill {@code variables}. */
  public FormulaReader(Formula formula, VariableNumbering variables, Work work) {
    this.formula = formula;
    this.variables = variables;
    this.work = work;
    present = new long[formula.maxUsedVariable() / 64 + 1];
  }

  /** Does a bounded slice of numbering the variables, and returns whether that is complete. */
  public boolean number() {
    int cells = 0;
    for (; cells < STEP_CELLS && scanned < formula.clauses(); scanned++) {
      int size = formula.size(scanned);
      cells += 1 + size;
      for (int i = 0; i < size; i++) {
        int name = Math.abs(formula.literal(scanned, i));
        present[name >>> 6] |= 1L << name;
      }
    }
    work.add(8L * cells + 16);
    if (scanned < formula.clauses()) {
      return false;
    }
    variables.number(present);
    inClause = new boolean[2 * variables.count() + 2];
    return true;
  }

  /** Returns the number of clauses. */
  int clauses() {
    return formula.clauses();
  }

  /** Returns the number of variables. */
  int variables() {
    return variables.count();
  }

  /**
   * Puts a clause's free literals into {@link #lits}, each once, and returns their number or {@link
   * #SATISFIED}. {@code values} is 1, -1 or 0 by literal.
   */
  int read(int clause, byte[] values) {
    int given = formula.size(clause);
    if (lits.length < given) {
      lits = new int[given];
    }
    int size = 0;
    boolean satisfied = false;
    for (int i = 0; i < given && !satisfied; i++) {
      int lit = variables.lit(formula.literal(clause, i));
      satisfied = values[lit] > 0 || inClause[lit ^ 1];
      if (values[lit] == 0 && !inClause[lit]) {
        inClause[lit] = true;
        lits[size++] = lit;
      }
    }
    for (int i = 0; i < size; i++) {
      inClause[lits[i]] = false;
    }
    work.add(8L * given + 8);
    return satisfied ? SATISFIED : size;
  }

  /** Returns an array that starts with the clause that was read last. */
  int[] lits() {
    return lits;
  }
}

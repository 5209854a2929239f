package org.cubeandconquer.lookahead.residual;

import java.util.Arrays;

/** Makes a residual from the formula itself, a block at a time. */
final class ResidualLoader {
  private final FormulaReader formula;
  private final Residual target;
  private final byte[] values;

  /** By variable that is free: its number in the residual. */
  private final int[] names;

  private int next;
  private boolean foundShortClause;

  /** Numbers the free variables of an empty target. {@code values} is 1, -1 or 0 by literal. */
  ResidualLoader(FormulaReader formula, Residual target, byte[] values) {
    this.formula = formula;
    this.target = target;
    this.values = values;
    names = new int[formula.variables() + 1];
    int count = 0;
    for (int var = 1; var < names.length; var++) {
      if (values[2 * var] == 0) {
        names[var] = ++count;
        target.origins()[count] = var;
      }
    }
    target.setVariables(count);
    Arrays.fill(target.weights(), 1);
  }

  /** Does a bounded slice of the loading, and returns whether it is complete. */
  boolean step() {
    ClauseBlock block = target.blockFor(FormulaReader.STEP_CELLS);
    for (int cells = 0; cells < FormulaReader.STEP_CELLS && next < formula.clauses(); next++) {
      int size = formula.read(next, values);
      cells += 1 + Math.max(0, size);
      if (size != FormulaReader.SATISFIED) {
        int[] lits = formula.lits();
        for (int i = 0; i < size; i++) {
          assert names[lits[i] >> 1] != 0 : "the assignment changed during the loading";
          lits[i] = 2 * names[lits[i] >> 1] + (lits[i] & 1);
        }
        block.add(lits, size);
        foundShortClause |= size < 2;
      }
    }
    return next == formula.clauses();
  }

  /** Returns whether a unit or empty clause was written. */
  boolean foundShortClause() {
    return foundShortClause;
  }
}

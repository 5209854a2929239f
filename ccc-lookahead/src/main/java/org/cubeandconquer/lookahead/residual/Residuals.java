package org.cubeandconquer.lookahead.residual;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The residuals of the nodes on the path. Any of them, and the formula itself, can stand in for a
 * deeper one at the cost of a longer copy. So only the first few are kept, and of a large formula
 * none but the current one.
 */
public final class Residuals {
  /** The array cells of the residuals above the current one. */
  private static final int CELL_BUDGET = 1 << 20;

  private final List<Residual> stack = new ArrayList<>();
  private final FormulaReader formula;
  private final ResidualCopier copier;
  private final int budget;

  /** The place of the current residual, or -1. */
  private int top = -1;

  /** Makes the next residual if there is none to copy from. */
  private @Nullable ResidualLoader loader;

  private int nextBlock;
  private boolean needsPropagation;

  /** Starts with no residual. */
  public Residuals(FormulaReader formula, Work work) {
    this(formula, work, CELL_BUDGET);
  }

  Residuals(FormulaReader formula, Work work, int budget) {
    this.formula = formula;
    this.budget = budget;
    copier = new ResidualCopier(work);
  }

  /** Returns the newest residual. */
  public Residual current() {
    return stack.get(top);
  }

  /** Drops the residuals of the nodes below a depth. */
  public void backtrack(int depth) {
    while (top >= 0 && current().depth() > depth) {
      top--;
    }
  }

  /** Begins the residual of a node. {@code values} is 1, -1 or 0 by original literal. */
  public void beginReduction(int depth, byte[] values) {
    assert top < 0 || current().depth() <= depth : "only an ancestor's clauses may be copied";
    if (stack.size() == top + 1) {
      stack.add(new Residual());
    }
    Residual target = stack.get(top + 1);
    target.reset(top < 0 ? formula.variables() : current().variables(), depth);
    if (top < 0) {
      loader = new ResidualLoader(formula, target, values);
    } else {
      loader = null;
      copier.rename(current(), target, values);
      nextBlock = 0;
    }
  }

  /** Reduces one block, and returns whether the new residual is complete and current. */
  public boolean stepReduction() {
    return loader == null ? stepCopy() : stepLoad(loader);
  }

  /** Returns whether the last reduction left a unit or empty clause. */
  public boolean needsPropagation() {
    return needsPropagation;
  }

  private boolean stepLoad(ResidualLoader loading) {
    if (!loading.step()) {
      return false;
    }
    needsPropagation = loading.foundShortClause();
    top = 0;
    return true;
  }

  private boolean stepCopy() {
    Residual source = current();
    Residual target = stack.get(top + 1);
    ClauseBlock block = source.block(nextBlock++);
    copier.copy(block, target.blockFor(block.cells()));
    if (nextBlock < source.blocks()) {
      return false;
    }
    needsPropagation = copier.foundShortClause();
    long kept = source.cellsAbove + source.cells() + 3L * source.variables();
    if (source.depth() == target.depth() || kept > budget) {
      target.cellsAbove = source.cellsAbove;
      Collections.swap(stack, top, top + 1);
    } else {
      target.cellsAbove = kept;
      top++;
    }
    return true;
  }
}

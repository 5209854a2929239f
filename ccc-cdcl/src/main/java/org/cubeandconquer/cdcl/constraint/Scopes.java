package org.cubeandconquer.cdcl.constraint;

import java.util.Arrays;
import java.util.function.Consumer;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * The open scopes. A clause of a scope holds only if the scope's selector is true, which every call
 * assumes until the scope is closed (Eén and Sörensson, 2003).
 *
 * <p>Selectors count up from the largest variable that a caller may name, and helpers count down
 * from the largest integer. A closed scope's helpers are in no clause that is not satisfied, so
 * their numbers are used again.
 */
public final class Scopes {
  private final Consumer<int[]> clauses;
  private final IntList selectors = new IntList();
  private final IntList firstHelpers = new IntList();
  private int nextSelector = Formula.MAX_VARIABLE + 1;
  private int nextHelper = Integer.MAX_VALUE;

  /** Takes where the clauses go. */
  public Scopes(Consumer<int[]> clauses) {
    this.clauses = clauses;
  }

  public boolean isEmpty() {
    return selectors.isEmpty();
  }

  public void push() {
    requireNumber();
    selectors.add(nextSelector++);
    firstHelpers.add(nextHelper);
  }

  public void pop() {
    if (isEmpty()) {
      throw new IllegalStateException("no scope is open; each pop needs a push before it");
    }
    clauses.accept(new int[] {-selectors.pop()});
    nextHelper = firstHelpers.pop();
  }

  /** Adds a clause to the innermost scope, or for good if there is none. */
  public void add(int... literals) {
    if (isEmpty()) {
      clauses.accept(literals);
    } else {
      int[] guarded = Arrays.copyOf(literals, literals.length + 1);
      guarded[literals.length] = -selectors.get(selectors.size - 1);
      clauses.accept(guarded);
    }
  }

  /** Returns the selectors of the open scopes, and then some assumptions. */
  public int[] selectorsAnd(int... assumptions) {
    int[] all = Arrays.copyOf(selectors.data, selectors.size + assumptions.length);
    System.arraycopy(assumptions, 0, all, selectors.size, assumptions.length);
    return all;
  }

  /** Returns a variable for the clauses of the innermost scope. */
  int newHelper() {
    requireNumber();
    return nextHelper--;
  }

  private void requireNumber() {
    if (nextSelector >= nextHelper) {
      throw new IllegalStateException("the solver has no number left for a scope; make a new one");
    }
  }
}

package org.cubeandconquer.cdcl.state;

import java.util.Arrays;
import java.util.BitSet;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.cdcl.util.IntList;
import org.cubeandconquer.cdcl.util.Renumbering;

/**
 * The clauses of eliminated and substituted variables, in the user's numbers. They complete a
 * model, and they come back when a later clause or assumption names their variable.
 */
public final class Extension implements PerVariable {
  private final Variables variables;

  /**
   * Each clause is its size, its literals with the witness first, and its size again. The witness
   * of a clause that was taken back is 0.
   */
  private final IntList stack = new IntList();

  /** Where the clauses of each eliminated variable begin. They follow each other. */
  private int[] starts = new int[0];

  Extension(Variables variables) {
    this.variables = variables;
  }

  /** Marks a variable as eliminated. Its clauses must be pushed next. */
  public void eliminate(int var) {
    variables.eliminate(var);
    starts[var] = stack.size;
  }

  /** Saves a clause that holds {@code witness}, a literal of the variable last eliminated. */
  public void push(int witness, int[] lits, int from, int size) {
    stack.add(size);
    stack.add(variables.dimacs(witness));
    for (int i = from; i < from + size; i++) {
      if (lits[i] != witness) {
        stack.add(variables.dimacs(lits[i]));
      }
    }
    stack.add(size);
  }

  /** Reactivates a variable, and moves its clauses to a list, each after its size. */
  public void takeBack(int var, IntList into) {
    variables.reactivate(var);
    int number = variables.dimacs(2 * var);
    int at = starts[var];
    while (at < stack.size && Math.abs(stack.get(at + 1)) == number) {
      into.addAll(stack.data, at, stack.get(at) + 1);
      stack.data[at + 1] = 0;
      at += stack.get(at) + 2;
    }
  }

  /** Gives the eliminated variables values that satisfy their clauses. */
  public void extend(BitSet trueNumbers) {
    for (int end = stack.size - 1; end > 0; end -= stack.get(end) + 2) {
      int first = end - stack.get(end);
      int witness = stack.get(first);
      int at = first;
      while (at < end && trueNumbers.get(Math.abs(stack.get(at))) != (stack.get(at) > 0)) {
        at++;
      }
      if (at == end && witness != 0) {
        trueNumbers.set(Math.abs(witness), witness > 0);
      }
    }
  }

  /** Adds the clauses to a formula, oldest first. None may have been taken back. */
  public void addTo(Formula.Builder steps) {
    IntList clause = new IntList();
    for (int at = 0; at < stack.size; at += stack.get(at) + 2) {
      clause.clear();
      clause.addAll(stack.data, at + 1, stack.get(at));
      steps.add(clause.data, clause.size);
    }
  }

  @Override
  public void grow(int capacity) {
    starts = Arrays.copyOf(starts, capacity);
  }

  @Override
  public void renumber(Renumbering renumbering) {
    starts = renumbering.moved(starts);
  }

  @Override
  public void clear() {
    stack.clear();
  }
}

package org.cubeandconquer.cdcl.state;

import java.util.Arrays;
import java.util.BitSet;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * The clauses of eliminated and substituted variables. They complete a model, and they come back
 * when a later clause or assumption names their variable (Fazekas, Biere and Scholl, 2019).
 */
public final class Extension implements PerVariable {
  private static final int NO_CLAUSE = Integer.MAX_VALUE;

  private final Variables variables;
  private final ClauseArena arena;

  /**
   * Each clause is its size, its literals with the witness first, and its size again. A clause that
   * was taken back has no witness.
   */
  private final IntList stack = new IntList();

  /** Where the clauses of each eliminated variable begin. They follow each other. */
  private int[] starts = new int[0];

  Extension(Variables variables, ClauseArena arena) {
    this.variables = variables;
    this.arena = arena;
  }

  /** Marks a variable as eliminated. Its clauses must be pushed next. */
  public void eliminate(int var) {
    variables.eliminate(var);
    starts[var] = stack.size;
  }

  /**
   * Saves a clause that holds {@code witness}, a literal of the variable last eliminated. It stays
   * in the proof, since it may come back.
   */
  public void push(int witness, int ref) {
    assert variables.is(witness >> 1, Variables.ELIMINATED) && arena.isIrredundant(ref);
    arena.set(ref, ClauseArena.PINNED);
    stack.add(arena.size(ref));
    stack.add(witness);
    for (int i = 0, size = arena.size(ref); i < size; i++) {
      if (arena.lit(ref, i) != witness) {
        stack.add(arena.lit(ref, i));
      }
    }
    stack.add(arena.size(ref));
  }

  /** Reactivates a variable, and moves its clauses to a list, each before its size. */
  void takeBack(int var, IntList into) {
    variables.reactivate(var);
    int at = starts[var];
    while (at < stack.size && stack.get(at + 1) >> 1 == var) {
      into.addAll(stack.data, at + 1, stack.get(at) + 1);
      stack.data[at + 1] = Variables.NONE;
      at += stack.get(at) + 2;
    }
  }

  /**
   * Gives the eliminated variables values that satisfy their clauses.
   *
   * @param values by literal, and positive for the true ones; a variable with none is false
   */
  public void extend(byte[] values) {
    int[] lits = stack.data;
    for (int end = stack.size - 1; end > 0; end -= lits[end] + 2) {
      int first = end - lits[end];
      int witness = lits[first];
      if (witness != Variables.NONE && !isSatisfied(first, end, values)) {
        values[witness] = 1;
        values[witness ^ 1] = -1;
      }
    }
  }

  /**
   * Drops the clauses that were taken back or that the root's {@code values} satisfy, and adds the
   * variables of the others to {@code used}.
   */
  void prune(byte[] values, BitSet used) {
    Arrays.fill(starts, NO_CLAUSE);
    int end = stack.size;
    stack.clear();
    for (int at = 0, next; at < end; at = next) {
      next = at + stack.get(at) + 2;
      int witness = stack.get(at + 1);
      if (witness != Variables.NONE && !hasTrue(at + 1, next - 1, values)) {
        for (int i = at + 1; i < next - 1; i++) {
          used.set(stack.get(i) >> 1);
        }
        starts[witness >> 1] = Math.min(starts[witness >> 1], stack.size);
        stack.addAll(stack.data, at, next - at);
      }
    }
  }

  /** Adds the clauses to a formula, oldest first. None may have been taken back. */
  public void addTo(Formula.Builder steps) {
    IntList clause = new IntList();
    for (int at = 0; at < stack.size; at += stack.get(at) + 2) {
      clause.clear();
      for (int i = 1; i <= stack.get(at); i++) {
        clause.add(variables.dimacs(stack.get(at + i)));
      }
      steps.add(clause.data, clause.size);
    }
  }

  @Override
  public void grow(int capacity) {
    starts = Arrays.copyOf(starts, capacity);
  }

  @Override
  public void clear() {
    stack.clear();
  }

  private boolean hasTrue(int from, int to, byte[] values) {
    int at = from;
    while (at < to && values[stack.get(at)] <= 0) {
      at++;
    }
    return at < to;
  }

  private boolean isSatisfied(int from, int to, byte[] values) {
    for (int at = from; at < to; at++) {
      int lit = stack.get(at);
      if (values[lit] + (lit & 1) > 0) {
        return true;
      }
    }
    return false;
  }
}

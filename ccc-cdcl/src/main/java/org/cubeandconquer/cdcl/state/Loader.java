package org.cubeandconquer.cdcl.state;

import java.util.ArrayDeque;
import java.util.Deque;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.cdcl.util.IntList;

/** Takes the user's clauses in, at the root, and restores the eliminated variables they name. */
public final class Loader {
  private final Variables variables;
  private final ClauseArena arena;
  private final Clauses clauses;
  private final Extension extension;
  private final FixedValues fixed;
  private final Meter meter;
  private final IntList lits = new IntList();
  private final Deque<Formula> formulas = new ArrayDeque<>();
  private int nextClause;

  /** Clauses that wait, each after its size, in the user's numbers. */
  private final IntList waiting = new IntList();

  private int nextWaiting;

  /** The clauses of restored variables that wait, each before its size. */
  private final IntList restored = new IntList();

  public Loader(
      Variables variables,
      ClauseArena arena,
      Clauses clauses,
      Extension extension,
      FixedValues fixed,
      Meter meter) {
    this.variables = variables;
    this.arena = arena;
    this.clauses = clauses;
    this.extension = extension;
    this.fixed = fixed;
    this.meter = meter;
  }

  public void enqueue(Formula formula) {
    formulas.add(formula);
  }

  public void enqueue(int[] dimacs) {
    waiting.add(dimacs.length);
    waiting.addAll(dimacs, 0, dimacs.length);
  }

  public boolean isIdle() {
    return formulas.isEmpty() && waiting.isEmpty() && restored.isEmpty();
  }

  /**
   * Returns the literal for a user's one. If it was eliminated or released, its clauses are
   * enqueued.
   */
  public int activeLit(int dimacs) {
    return activate(intern(dimacs));
  }

  /** Enqueues the clauses of every eliminated variable. */
  public void restoreAll() {
    for (int var = 0; var < variables.count() && variables.hasEliminated(); var++) {
      if (!variables.is(var, Variables.RELEASED)) {
        activate(2 * var);
      }
    }
  }

  /** Stores what was enqueued, unwatched. Returns false if it was interrupted. */
  public boolean load() {
    while (!formulas.isEmpty()) {
      if (!load(formulas.getFirst())) {
        return false;
      }
      formulas.removeFirst();
      nextClause = 0;
    }
    while (nextWaiting < waiting.size) {
      int size = waiting.get(nextWaiting++);
      lits.clear();
      for (int i = 0; i < size; i++) {
        lits.add(activeLit(waiting.get(nextWaiting++)));
      }
      if (!store()) {
        return false;
      }
    }
    waiting.data = new int[8];
    waiting.clear();
    nextWaiting = 0;
    while (!restored.isEmpty()) {
      lits.clear();
      for (int size = restored.pop(); size > 0; size--) {
        lits.add(restored.pop());
      }
      for (int i = 0; i < lits.size; i++) {
        activate(lits.get(i));
      }
      if (!store()) {
        return false;
      }
    }
    return true;
  }

  private int intern(int dimacs) {
    int lit = variables.find(dimacs);
    if (lit == Variables.NONE) {
      lit = variables.intern(dimacs);
      if (fixed.has(dimacs) || fixed.has(-dimacs)) {
        restored.add(fixed.has(dimacs) ? lit : lit ^ 1);
        restored.add(1);
      }
    }
    return lit;
  }

  private int activate(int lit) {
    if (variables.is(lit >> 1, Variables.ELIMINATED)) {
      extension.takeBack(lit >> 1, restored);
      meter.count(Count.RESTORED);
    }
    return lit;
  }

  private boolean load(Formula formula) {
    if (nextClause == 0) {
      internInOrder(formula);
      arena.reserve(formula.clauses(), formula.literals());
    }
    while (nextClause < formula.clauses()) {
      int clause = nextClause++;
      lits.clear();
      for (int i = 0, size = formula.size(clause); i < size; i++) {
        lits.add(activeLit(formula.literal(clause, i)));
      }
      if (!store()) {
        return false;
      }
    }
    return true;
  }

  /** The user's order often follows the problem's structure, which helps the cache and the luck. */
  private void internInOrder(Formula formula) {
    NumberSet used = new NumberSet(formula.literals());
    formula.forEach(
        (clause, size) -> {
          for (int i = 0; i < size; i++) {
            used.add(Math.abs(clause[i]));
          }
        });
    variables.reserve(used.size());
    for (int number : used.toArray()) {
      intern(number);
    }
    meter.work += formula.literals() / 4;
  }

  /** Stores the clause in {@code lits}, and returns whether loading may go on. */
  private boolean store() {
    int given = lits.size;
    clauses.accept(lits);
    return !meter.interruptedAfter(2 + 3 * given);
  }
}

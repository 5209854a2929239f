package org.cubeandconquer.cdcl.state;

import java.util.ArrayDeque;
import java.util.Deque;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.cdcl.util.IntList;

/** Takes the user's clauses in, at the root, and restores the eliminated variables they name. */
public final class Loader {
  private final Variables variables;
  private final Trail trail;
  private final ClauseArena arena;
  private final Clauses clauses;
  private final Marks marks;
  private final Extension extension;
  private final Proof proof;
  private final Meter meter;
  private final IntList lits = new IntList();
  private final Deque<Formula> formulas = new ArrayDeque<>();
  private int nextClause;

  /** Clauses that wait, each after its size, in the user's numbers. */
  private final IntList waiting = new IntList();

  private int nextWaiting;

  public Loader(State state) {
    variables = state.variables;
    trail = state.trail;
    arena = state.arena;
    clauses = state.clauses;
    marks = state.marks;
    extension = state.extension;
    proof = state.proof;
    meter = state.meter;
  }

  public void enqueue(Formula formula) {
    formulas.add(formula);
  }

  public void enqueue(int[] dimacs) {
    waiting.add(dimacs.length);
    waiting.addAll(dimacs, 0, dimacs.length);
  }

  public boolean isIdle() {
    return formulas.isEmpty() && waiting.isEmpty();
  }

  /** Returns the literal for a user's one. If it was eliminated, its clauses are enqueued. */
  public int activeLit(int dimacs) {
    int lit = variables.intern(dimacs);
    if (variables.is(lit >> 1, Variables.ELIMINATED)) {
      extension.takeBack(lit >> 1, waiting);
      meter.count(Count.RESTORED);
    }
    return lit;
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
    return true;
  }

  private boolean load(Formula formula) {
    if (nextClause == 0) {
      variables.reserve(Math.min(formula.maxUsedVariable(), formula.literals() / 2));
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

  /** Stores the clause in {@code lits}, and returns whether loading may go on. */
  private boolean store() {
    int given = lits.size;
    if (!proof.refuted() && marks.normalize(lits, trail)) {
      if (given == 1 && lits.size == 1) {
        proof.acceptUnit(lits.get(0));
      } else if (lits.size < 2) {
        clauses.deriveShort(lits);
      } else if (lits.size == given) {
        clauses.store(lits, ClauseArena.PINNED, 0);
      } else {
        proof.add(lits);
        clauses.store(lits, 0, 0);
      }
    }
    return !meter.interruptedAfter(2 + 3 * given);
  }
}

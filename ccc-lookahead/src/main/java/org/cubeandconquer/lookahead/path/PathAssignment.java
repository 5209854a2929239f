package org.cubeandconquer.lookahead.path;

import java.util.Arrays;
import java.util.BitSet;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.lookahead.residual.VariableNumbering;

/**
 * The literals that hold at the current node, numbered as in {@link VariableNumbering}. It has one
 * level for each literal of the path that has been entered.
 */
public final class PathAssignment {
  private final VariableNumbering variables;
  private final ScopedLemmas lemmas;
  private final IntArrayStack assigned = new IntArrayStack();

  /** By level: the size of {@link #assigned} before it. */
  private final IntArrayStack starts = new IntArrayStack();

  /** By level: its DIMACS literal. */
  private final IntArrayStack entered = new IntArrayStack();

  /** By level: the distinct variables of the path so far that are assigned below the root. */
  private final IntArrayStack decisions = new IntArrayStack();

  /** The levels that have a scope of their own in {@link #lemmas}. */
  private final BitSet scoped = new BitSet();

  private byte[] values = {};
  private int[] levels = {};

  /** Starts at the root. */
  public PathAssignment(VariableNumbering variables, ScopedLemmas lemmas) {
    this.variables = variables;
    this.lemmas = lemmas;
  }

  /** Makes room for the variables, once they are numbered. */
  public void allocate() {
    values = new byte[2 * variables.count() + 2];
    levels = new int[variables.count() + 1];
  }

  /** Returns the number of path literals that have been entered. */
  public int depth() {
    return starts.size();
  }

  /** Returns the path literals that have been entered. */
  public Cube cube() {
    return Cube.of(Arrays.copyOf(entered.array(), entered.size()));
  }

  /** Returns whether a DIMACS literal has been entered. */
  public boolean onPath(int dimacs) {
    for (int i = 0; i < entered.size(); i++) {
      if (entered.get(i) == dimacs) {
        return true;
      }
    }
    return false;
  }

  /** Returns, by literal, 1 if it is true, -1 if it is false and else 0. */
  public byte[] values() {
    return values;
  }

  /** Opens a level for the next literal of the path, and returns false if it is false. */
  public boolean enter(int dimacs) {
    int lit = variables.lit(dimacs);
    boolean absent = lit == VariableNumbering.ABSENT;
    boolean consistent = absent ? !onPath(-dimacs) : values[lit] >= 0;
    boolean free = !absent && values[lit] == 0;
    boolean counts = free || (!absent && levels[lit >> 1] > 0 && !onPath(dimacs));
    decisions.push(decisionCount() + (counts ? 1 : 0));
    starts.push(assigned.size());
    entered.push(dimacs);
    scoped.set(depth(), free && lemmas.decide(lit));
    if (free) {
      assign(lit);
    }
    return consistent;
  }

  /** Makes a literal true that follows by unit propagation; returns false if it is false. */
  public boolean assign(int lit) {
    if (values[lit] == 0) {
      values[lit] = 1;
      values[lit ^ 1] = -1;
      levels[lit >> 1] = depth();
      assigned.push(lit);
    }
    return values[lit] > 0;
  }

  /** Undoes the levels below a depth. */
  public void backtrack(int depth) {
    while (depth() > depth) {
      if (scoped.get(depth())) {
        lemmas.undecide();
      }
      int start = starts.pop();
      entered.pop();
      decisions.pop();
      while (assigned.size() > start) {
        int undone = assigned.pop();
        assert values[undone] > 0 && levels[undone >> 1] == depth() + 1;
        values[undone] = 0;
        values[undone ^ 1] = 0;
      }
    }
  }

  /** Returns the number of assigned variables. */
  public int size() {
    return assigned.size();
  }

  /** Returns the number of variables assigned below the root, other than decisions. */
  public int implied() {
    return assigned.size() - rootSize() - decisionCount();
  }

  /** Returns the number of variables that the root leaves free. */
  public int freeAtRoot() {
    return variables.count() - rootSize();
  }

  /** Returns the assignment, the path and some more literals as a model; the rest is false. */
  public Model model(int declaredVariables, IntArrayStack more) {
    BitSet trueVariables = new BitSet();
    int count = declaredVariables;
    for (int i = 0; i < assigned.size(); i++) {
      trueVariables.set(Math.max(0, variables.dimacs(assigned.get(i))));
    }
    for (int i = 0; i < more.size(); i++) {
      trueVariables.set(Math.max(0, variables.dimacs(more.get(i))));
    }
    for (int i = 0; i < entered.size(); i++) {
      trueVariables.set(Math.max(0, entered.get(i)));
      count = Math.max(count, Math.abs(entered.get(i)));
    }
    return Model.of(count, trueVariables);
  }

  private int rootSize() {
    return depth() == 0 ? assigned.size() : starts.get(0);
  }

  private int decisionCount() {
    return decisions.size() == 0 ? 0 : decisions.get(decisions.size() - 1);
  }
}

package org.cubeandconquer.jmh.embedding;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sat4j.core.VecInt;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.TimeoutException;
import org.sat4j.tools.Backbone;

/** A solver that is asked through Sat4j's interface: Sat4j's own, or CCC's adapter. */
final class Sat4jContestant implements Contestant {
  private final ISolver solver;
  private boolean refuted;

  /** Declares the variables of the clauses that will be added. */
  Sat4jContestant(ISolver solver, int[][] clauses) {
    this.solver = solver;
    // A timeout in seconds, which is the default, would cost it a timer thread for each call.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.newVar(Scenario.variables(clauses));
  }

  @Override
  public void add(int... clause) {
    try {
      solver.addClause(new VecInt(clause));
    } catch (ContradictionException e) {
      refuted = true;
    }
  }

  @Override
  public int newVariable() {
    return solver.nextFreeVarId(true);
  }

  @Override
  public boolean isSatisfiable(int... assumptions) {
    try {
      return !refuted && solver.isSatisfiable(new VecInt(assumptions));
    } catch (TimeoutException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public int[] backbone() {
    try {
      IVecInt literals = Backbone.instance().compute(solver);
      return Arrays.copyOf(literals.toArray(), literals.size());
    } catch (TimeoutException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Sat4j does not minimize assumptions, so this is CCC's method on Sat4j's explanations. */
  @Override
  public int[] minimalCore(int[] assumptions) {
    if (isSatisfiable(assumptions)) {
      throw new IllegalArgumentException("the assumptions have a model");
    }
    int[] core = blamed(assumptions);
    for (int literal : core) {
      int[] others = IntStream.of(core).filter(other -> other != literal).toArray();
      if (others.length < core.length && !isSatisfiable(others)) {
        core = blamed(others);
      }
    }
    return core;
  }

  private int[] blamed(int[] assumptions) {
    IVecInt explanation = solver.unsatExplanation();
    return explanation == null
        ? assumptions
        : IntStream.of(assumptions).filter(explanation::contains).toArray();
  }
}

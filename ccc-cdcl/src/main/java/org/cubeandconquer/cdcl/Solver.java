package org.cubeandconquer.cdcl;

import java.util.BitSet;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.cdcl.decide.Decider;
import org.cubeandconquer.cdcl.search.Assumptions;
import org.cubeandconquer.cdcl.search.Search;
import org.cubeandconquer.cdcl.state.Loader;
import org.cubeandconquer.cdcl.state.State;

/** The incremental solver: takes clauses and cubes in, runs the search and hands results out. */
final class Solver implements IncrementalSolver {
  private final State state;
  private final Loader loader;
  private final Decider decider;
  private final Assumptions assumptions;
  private final Search search;
  private int declaredVariables;

  Solver(Context context) {
    state = new State(context, false);
    loader = new Loader(state);
    decider = new Decider(state);
    assumptions = state.variables.register(new Assumptions(state, loader));
    search = new Search(state, assumptions, decider);
  }

  @Override
  public void addClause(int... literals) {
    // A cube checks its literals, so a bad clause is refused before any of it is stored.
    loader.enqueue(Cube.of(literals).toArray());
  }

  @Override
  public void addFormula(Formula formula) {
    declaredVariables = Math.max(declaredVariables, formula.variables());
    loader.enqueue(formula);
  }

  @Override
  public Result solve(Cube cube, Limits limits) {
    state.meter.start(limits);
    state.meter.work += 10 + cube.size();
    if (state.proof.refuted()) {
      return new Result.Unsatisfiable(Cube.EMPTY);
    }
    int validLevels = assumptions.change(cube);
    if (validLevels != Integer.MAX_VALUE) {
      decider.phases().forgetRecords();
    }
    decider.backtrack(loader.isIdle() ? validLevels : 0);
    boolean ready = (loader.isIdle() || loader.load()) && state.attacher.attach();
    return switch (ready ? search.run() : Search.Outcome.STOPPED) {
      case SATISFIED -> new Result.Satisfiable(model());
      case CUBE_FAILED -> new Result.Unsatisfiable(search.failedAssumptions());
      case REFUTED -> new Result.Unsatisfiable(Cube.EMPTY);
      case STOPPED -> new Result.Unknown(state.meter.reason());
    };
  }

  @Override
  public void cubeRefuted() {
    search.moveOn();
  }

  @Override
  public void shed() {
    if (!state.proof.refuted()) {
      decider.backtrack(0);
      // The root's units must be in the proof before their reasons leave it.
      state.proof.flushUnits();
      state.attacher.shed();
    }
  }

  @Override
  public long work() {
    return state.meter.publicWork();
  }

  @Override
  public Statistics statistics() {
    return state.meter.statistics("cdcl.");
  }

  private Model model() {
    BitSet trueNumbers = new BitSet();
    for (int i = 0; i < state.trail.size; i++) {
      int dimacs = state.variables.dimacs(state.trail.lits[i]);
      if (dimacs > 0) {
        trueNumbers.set(dimacs);
      }
    }
    state.extension.extend(trueNumbers);
    return Model.of(Math.max(declaredVariables, state.variables.largestNumber()), trueNumbers);
  }
}

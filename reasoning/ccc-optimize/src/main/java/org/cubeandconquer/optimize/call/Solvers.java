package org.cubeandconquer.optimize.call;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.logic.encode.Clauses;
import org.cubeandconquer.optimize.cores.KnownCores;
import org.cubeandconquer.optimize.shared.Oracle;

/**
 * The solvers that an optimiser keeps from call to call, one for each search that has needed one.
 * Their helpers are numbered from well above the problem's variables. If the problem grows up to
 * there, or the helpers of old calls pile up, the solvers are dropped.
 */
final class Solvers implements AutoCloseable {
  /** The room for new variables is this many, and as many again as the problem has. */
  private static final int LEAST_ROOM = 1024;

  /** A solver may keep this many helpers, and as many again as the problem has literals. */
  private static final int LEAST_HELPERS = 100_000;

  private final class Copy {
    int largest = firstHelper - 1;
    int clauses;
    final Oracle oracle = new Oracle(maker.get(), () -> ++largest);
  }

  private final Supplier<? extends IncrementalSolver> maker;
  private final Map<String, Copy> copies = new HashMap<>();
  private final List<Oracle> inUse = new ArrayList<>();
  private KnownCores known = new KnownCores();
  private int firstHelper;

  Solvers(Supplier<? extends IncrementalSolver> maker) {
    this.maker = maker;
  }

  /** Returns a solver for one question, in which the assumptions are facts. */
  static Oracle single(IncrementalSolver solver, Formula formula, int[] assumptions) {
    solver.addFormula(formula);
    int[] largest = {formula.variables()};
    Oracle oracle = new Oracle(solver, () -> ++largest[0]);
    for (int literal : assumptions) {
      oracle.sink.add(literal);
    }
    return oracle;
  }

  void begin(Formula formula) {
    long mostHelpers = (long) LEAST_HELPERS + formula.literals();
    int variables = formula.variables();
    if (variables >= firstHelper
        || copies.values().stream().anyMatch(copy -> copy.largest - firstHelper > mostHelpers)) {
      close();
      firstHelper =
          variables + 1 + Math.min(LEAST_ROOM + variables, (Formula.MAX_VARIABLE - variables) / 2);
    }
  }

  /** Returns the solver of a search, with all the clauses. Every thread may ask. */
  Oracle get(String search, Formula formula, int[] assumptions) {
    Copy copy;
    boolean fresh;
    synchronized (this) {
      copy = copies.computeIfAbsent(search, name -> new Copy());
      fresh = !inUse.contains(copy.oracle) && inUse.add(copy.oracle);
    }
    if (fresh) {
      copy.clauses = Clauses.give(formula, copy.clauses, copy.oracle.solver);
      copy.oracle.begin(assumptions);
    }
    return copy.oracle;
  }

  /** Returns the cores of the solver that looks for cores. */
  KnownCores known() {
    return known;
  }

  void end() {
    inUse.forEach(Oracle::end);
    inUse.clear();
  }

  Statistics statistics() {
    Statistics sum = Statistics.EMPTY;
    for (Copy copy : copies.values()) {
      sum = sum.plus(copy.oracle.solver.statistics());
    }
    return sum;
  }

  @Override
  public void close() {
    copies.values().forEach(copy -> copy.oracle.solver.close());
    copies.clear();
    inUse.clear();
    known = new KnownCores();
  }
}

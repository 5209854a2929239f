package org.cubeandconquer.optimize.call;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.logic.encode.Encoder;
import org.cubeandconquer.logic.encode.Numbering;
import org.cubeandconquer.logic.graph.Node;
import org.cubeandconquer.logic.graph.Terms;
import org.cubeandconquer.optimize.cores.CoreSearch;
import org.cubeandconquer.optimize.cores.KnownCores;
import org.cubeandconquer.optimize.shared.Bounds;
import org.cubeandconquer.optimize.shared.Oracle;

/**
 * A call on a solver of the caller's. Only that knows the clauses, so the searches from below and
 * from above take turns on it. What they add is in a scope of its own.
 */
public final class SolverCall extends Call {
  private final Oracle oracle;

  private SolverCall(Question question, Ledger ledger, Limits limits, Oracle oracle) {
    super(question, ledger, limits);
    this.oracle = oracle;
  }

  public static Standing minimize(
      IncrementalSolver solver,
      List<Terms> objectives,
      Cube assumptions,
      Limits limits,
      Consumer<Standing> listener) {
    List<Node> assumed = Arrays.stream(assumptions.toArray()).mapToObj(Node::literal).toList();
    Encoder encoder = new Encoder(new Numbering(solver::newVariable));
    Question question = new Question(objectives, assumed, encoder);
    solver.push();
    try {
      solver.addFormula(encoder.clauses.formula());
      Oracle oracle = new Oracle(solver, solver::newVariable);
      oracle.begin(question.literals);
      Ledger ledger = new Ledger(question, model -> true, listener);
      Call call = new SolverCall(question, ledger, limits, oracle);
      return ledger.end(call.run(), call.meter.statistics());
    } finally {
      solver.pop();
    }
  }

  @Override
  void search(Stage stage) {
    Bounds bounds = stage.bounds();
    CoreSearch cores =
        new CoreSearch(bounds, oracle, stage.derivation(), new KnownCores(), stage.keepsTies());
    cores.open(null);
    Scheduler scheduler = new Scheduler(bounds);
    scheduler.add("cores", cores);
    scheduler.add("linear", linearSearch(stage, cores, () -> oracle));
    scheduler.run(1, Thread::new);
  }

  @Override
  boolean confirm(Stage stage) {
    if (stage.keepsTies() && stage.bounds().hasModel()) {
      stage.impose(oracle);
    }
    return true;
  }
}

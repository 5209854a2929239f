package org.cubeandconquer.optimize.call;

import com.google.common.primitives.Ints;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.logic.encode.Constraints;
import org.cubeandconquer.optimize.above.CubeSearch;
import org.cubeandconquer.optimize.above.LocalSearch;
import org.cubeandconquer.optimize.above.RepairSearch;
import org.cubeandconquer.optimize.cores.CoreSearch;
import org.cubeandconquer.optimize.rows.Program;
import org.cubeandconquer.optimize.rows.RowReader;
import org.cubeandconquer.optimize.shared.Bounds;
import org.cubeandconquer.optimize.shared.Oracle;
import org.cubeandconquer.optimize.tree.BranchAndBound;
import org.jspecify.annotations.Nullable;

/** A call on a problem whose clauses are all known, so that every search can take part. */
final class ProblemCall extends Call {
  /** Spare threads run more of the searches that draw at random, up to so many of each. */
  private static final int MOST_COPIES = 8;

  final int[] assumed;
  final Formula formula;

  private final Constraints constraints;
  private final Solvers solvers;
  private final Settings settings;
  private final SplittableRandom random;

  /** How many of the ended stages each search's solver has been kept to. */
  private final Map<String, Integer> imposed = new ConcurrentHashMap<>();

  ProblemCall(
      Question question,
      Ledger ledger,
      Limits limits,
      Constraints constraints,
      Solvers solvers,
      Settings settings) {
    super(question, ledger, limits);
    this.constraints = constraints;
    this.solvers = solvers;
    this.settings = settings;
    random = new SplittableRandom(settings.seed());
    assumed = Ints.concat(constraints.selectors(), question.literals);
    formula = constraints.encoder.clauses.formula();
  }

  @Override
  void search(Stage stage) {
    Bounds bounds = stage.bounds();
    Program program = programOf(bounds);
    CoreSearch cores =
        new CoreSearch(
            bounds, oracle("cores"), stage.derivation(), solvers.known(), stage.keepsTies());
    cores.open(program);
    Scheduler scheduler = new Scheduler(bounds);
    scheduler.add("cores", cores);
    boolean proves = settings.verifier() == null;
    if (program != null && BranchAndBound.suits(program)) {
      scheduler.add(
          "tree", new Later(() -> true, () -> new BranchAndBound(bounds, program, proves)));
    }
    int copies = Math.max(1, Math.min(MOST_COPIES, settings.threads() / 2 - 1));
    for (int copy = 0; copy < copies; copy++) {
      addIncomplete(scheduler, bounds, program, "repair " + copy);
    }
    scheduler.add("linear", linearSearch(stage, cores, () -> oracle("linear")));
    Supplier<? extends IncrementalSolver> engine = settings.engine();
    if (engine != null) {
      scheduler.add(
          "engine",
          new CubeSearch(
              bounds,
              () -> single(engine.get()),
              stage.derivation(),
              cores::workOfCall,
              settings.threads(),
              formula.literals()));
    }
    scheduler.run(settings.threads(), settings.threadFactory());
  }

  private void addIncomplete(
      Scheduler scheduler, Bounds bounds, @Nullable Program program, String solver) {
    SplittableRandom flips = random.split();
    SplittableRandom moves = random.split();
    if (program != null) {
      scheduler.add("local", new Later(() -> true, () -> new LocalSearch(bounds, program, flips)));
    }
    scheduler.add(
        "repair",
        new Later(bounds::hasModel, () -> new RepairSearch(bounds, oracle(solver), moves)));
  }

  @Override
  boolean confirm(Stage stage) {
    Supplier<? extends IncrementalSolver> verifier = settings.verifier();
    if (verifier == null) {
      return true;
    }
    try (IncrementalSolver solver = verifier.get()) {
      Oracle oracle = single(solver);
      stage.derivation().addDoubts(stage.bounds().wanted(), oracle);
      Result result = oracle.solve(meter);
      meter.add(solver.statistics());
      if (result instanceof Result.Satisfiable) {
        throw new SolverException("the verifier found that the optimiser's bound does not hold");
      }
      if (result instanceof Result.Unknown stopped && !meter.isStopped()) {
        meter.stop(stopped.reason());
      }
      return result instanceof Result.Unsatisfiable;
    }
  }

  private @Nullable Program programOf(Bounds bounds) {
    return RowReader.read(
            formula, constraints.encoder.clauses, ended.stream().map(Stage::row).toList())
        .flatMap(rows -> Program.of(rows, assumed, bounds.objective))
        .orElse(null);
  }

  private Oracle oracle(String search) {
    Oracle oracle = solvers.get(search, formula, assumed);
    ended
        .subList(imposed.getOrDefault(search, 0), ended.size())
        .forEach(stage -> stage.impose(oracle));
    imposed.put(search, ended.size());
    return oracle;
  }

  private Oracle single(IncrementalSolver solver) {
    Oracle oracle = Solvers.single(solver, formula, assumed);
    ended.forEach(stage -> stage.impose(oracle));
    return oracle;
  }
}

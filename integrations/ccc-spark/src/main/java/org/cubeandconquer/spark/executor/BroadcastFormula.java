package org.cubeandconquer.spark.executor;

import java.io.Serializable;
import java.nio.IntBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.engine.BatchSolver;
import org.jspecify.annotations.Nullable;

/**
 * The formula and the settings, as they are broadcast. Spark keeps one copy on each executor, so
 * this is also where the executor's solvers wait between batches.
 */
public final class BroadcastFormula implements Serializable {
  private static final long serialVersionUID = 1;

  /** Each clause is followed by a 0. */
  private final int[] clauses;

  private final int variables;
  private final ExecutorSettings settings;
  private final int threads;
  private transient @Nullable BatchSolver solver;

  /** Prepares for batches that each have some threads. */
  public BroadcastFormula(Formula formula, ExecutorSettings settings, int threads) {
    this.settings = settings;
    this.threads = threads;
    variables = formula.variables();
    IntBuffer all = IntBuffer.allocate(Math.addExact(formula.literals(), formula.clauses()));
    formula.forEach((literals, size) -> all.put(literals, 0, size).put(0));
    clauses = all.array();
  }

  /** Works on a batch until its cubes are settled or its time is up. */
  public BatchReport solve(Batch batch, BooleanSupplier cancelled) {
    BatchSolver shared = solver();
    Limits limits =
        Limits.NONE.withTime(Duration.ofNanos(batch.nanos())).withCancellation(cancelled);
    long start = System.nanoTime();
    List<Finding> findings = shared.conquer(batch.cubes(), batch.shares(), limits);
    return new BatchReport(findings, threads * (System.nanoTime() - start));
  }

  private synchronized BatchSolver solver() {
    if (solver == null) {
      Formula.Builder formula = Formula.builder().declareVariables(variables);
      int start = 0;
      for (int end = 0; end < clauses.length; end++) {
        if (clauses[end] == 0) {
          formula.add(Arrays.copyOfRange(clauses, start, end));
          start = end + 1;
        }
      }
      solver = settings.solver(threads).batches(formula.build());
    }
    return solver;
  }
}

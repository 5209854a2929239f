package org.cubeandconquer.jmh;

import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.cdcl.StandardCdcl;
import org.cubeandconquer.cdcl.state.Options;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The whole CDCL loop, per conflict. With {@code -prof gc} it shows what search allocates. */
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class SearchBenchmark extends Defaults {
  private static final int CONFLICTS = 10_000;
  private static final int NEVER = 1_000_000_000;
  private static final Limits SLICE = Limits.NONE.withConflicts(CONFLICTS);

  @Param Workload workload = Workload.RANDOM;

  /** Whether to run what builds tables of its own now and then: inprocessing and local search. */
  @Param({"false", "true"})
  boolean inprocessing;

  private IncrementalSolver solver;

  @Setup
  public void load() {
    Context plain =
        Context.DEFAULT
            .with(Options.PROBE_INTERVAL, NEVER)
            .with(Options.ELIMINATE_INTERVAL, NEVER)
            .with(Options.WALK, 0);
    solver = new StandardCdcl().create(inprocessing ? Context.DEFAULT : plain);
    solver.addFormula(workload.formula());
  }

  @Benchmark
  @OperationsPerInvocation(CONFLICTS)
  public void conflict() {
    if (!(solver.solve(Cube.EMPTY, SLICE) instanceof Result.Unknown)) {
      throw new IllegalStateException("the formula was solved");
    }
  }
}

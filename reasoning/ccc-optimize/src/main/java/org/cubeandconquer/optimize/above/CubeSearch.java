package org.cubeandconquer.optimize.above;

import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.optimize.cores.Derivation;
import org.cubeandconquer.optimize.shared.Bounds;
import org.cubeandconquer.optimize.shared.Oracle;
import org.cubeandconquer.optimize.shared.Search;

/**
 * Once one call of the search for cores has become hard, asks the whole engine for any model that
 * is better than the best. Each try starts afresh, and the next waits until that call is four times
 * as old.
 */
public final class CubeSearch implements Search {
  /** A call is hard after this much work, or a tenth of it while there is no model at all. */
  private static final long HARD = Limits.WORK_PER_SECOND;

  /**
   * On each thread, a try gets this part of the work that the hard call has had. To find any model
   * is what the engine is best at, and until then the other searches have little to go on.
   */
  private static final double PART_WITH_A_MODEL = 0.5;

  private static final double PART_WITHOUT = 8;

  /** A call on a large formula is long without being hard. */
  private static final long WORK_OF_A_LITERAL = 100;

  private final Bounds bounds;
  private final Supplier<Oracle> engines;
  private final Derivation derivation;
  private final LongSupplier workOfCall;
  private final int threads;
  private long due;

  public CubeSearch(
      Bounds bounds,
      Supplier<Oracle> engines,
      Derivation derivation,
      LongSupplier workOfCall,
      int threads,
      int literals) {
    this.bounds = bounds;
    this.engines = engines;
    this.derivation = derivation;
    this.workOfCall = workOfCall;
    this.threads = threads;
    due = WORK_OF_A_LITERAL * literals;
  }

  @Override
  public double quota() {
    long hard = Math.max(due, bounds.hasModel() ? HARD : HARD / 10);
    return workOfCall.getAsLong() >= hard ? Double.POSITIVE_INFINITY : 0;
  }

  @Override
  public boolean runsAlone() {
    return true;
  }

  @Override
  public long run(long turn) {
    long age = workOfCall.getAsLong();
    due = Math.max(due, 4 * age);
    double part = bounds.hasModel() ? PART_WITH_A_MODEL : PART_WITHOUT;
    Oracle engine = engines.get();
    try {
      if (bounds.hasModel()) {
        derivation.limit(bounds.wanted(), engine);
      }
      bounds.take(engine.solve(new int[0], (long) (part * age * threads), bounds));
      bounds.meter.count("engine-calls", 1);
      return engine.solver.work();
    } finally {
      bounds.meter.add(engine.solver.statistics());
      engine.solver.close();
    }
  }
}

package org.cubeandconquer.predictor;

import java.util.List;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Predictor;
import org.cubeandconquer.api.spi.PredictorProvider;

/**
 * Shares the threads between CDCL and the cube tree. CDCL's progress cannot be seen, but the tree's
 * can: so CDCL runs until it has had a fair part of the time that the tree is expected to need, and
 * the tree always gets just enough to keep that estimate fresh.
 */
public final class AdaptivePredictor implements PredictorProvider {
  static final Option<Double> HEDGE =
      Option.real(
          "hedge",
          0.03,
          0,
          100,
          "CDCL's time, as a part of what the cube tree is expected to need: 32 times this if CDCL"
              + " conquers the cubes and learns many good clauses.");
  static final Option<Double> LEAST_TREE_TIME =
      Option.real("probe", 0.03, 0, 1, "The least time of the cube tree, as a part of CDCL's.");
  static final Option<Double> SECONDS =
      Option.real(
          "seconds", 1.6, 0, 1e6, "The time that the cube tree of a small formula gets at first.");

  static final Option<Boolean> CDCL_CONQUERS =
      Option.flag(
          "cdcl-conquers",
          false,
          "CDCL closes the cubes from the start, and lookahead only splits.");

  @Override
  public String name() {
    return "adaptive";
  }

  @Override
  public String description() {
    return "Chooses among CDCL, cube-and-conquer and lookahead from measured progress, all through the run.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(HEDGE, LEAST_TREE_TIME, SECONDS, CDCL_CONQUERS);
  }

  @Override
  public Predictor create(Context context) {
    return new Hedging(
        context.get(HEDGE),
        context.get(LEAST_TREE_TIME),
        context.get(SECONDS),
        context.get(CDCL_CONQUERS));
  }
}

package org.cubeandconquer.lookahead.cutoff;

import java.util.List;
import java.util.OptionalDouble;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.CutoffHeuristic;
import org.cubeandconquer.api.spi.CutoffProvider;
import org.cubeandconquer.api.spi.Node;
import org.cubeandconquer.api.spi.Side;

/**
 * Steers a threshold on difficulty until a cube costs CDCL a fixed multiple of what a split costs
 * lookahead. Smaller cubes drown in splitting, and in larger ones CDCL slows down.
 */
public final class MeasuredCutoff implements CutoffProvider {
  static final Option<Double> RATIO =
      Option.real("ratio", 8, 0.1, 1e6, "The work that a cube should cost, in splits.");
  static final Option<Integer> LEAST_WORK =
      Option.integer(
          "least-work", 500_000, 1, Integer.MAX_VALUE, "The least work that a cube should cost.");

  /** It starts deep, since a cube that is too small wastes less than one that is too large. */
  private static final int FIRST_DEPTH = 100;

  /** The part by which one cube moves the threshold, for each unit of its excess cost. */
  private static final double GAIN = 0.05;

  /** Bounds the say of one very hard cube. */
  private static final double MOST_EXCESS = 8;

  @Override
  public String name() {
    return "measured";
  }

  @Override
  public String description() {
    return "Hears what each cube cost to conquer, and steers towards the cheapest depth.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(RATIO, LEAST_WORK);
  }

  @Override
  public CutoffHeuristic create(Context context) {
    return new Steering(context.get(RATIO), context.get(LEAST_WORK));
  }

  private static final class Steering implements CutoffHeuristic {
    private final double ratio;
    private final int leastWork;
    private double threshold = Double.POSITIVE_INFINITY;

    Steering(double ratio, int leastWork) {
      this.ratio = ratio;
      this.leastWork = leastWork;
    }

    @Override
    public boolean cutOff(Node node) {
      if (Double.isInfinite(threshold) && node.decisions() >= FIRST_DEPTH) {
        threshold = node.difficulty();
      }
      return node.difficulty() >= threshold;
    }

    /** A size that the user has asked for is kept to. */
    @Override
    public boolean isDispensable() {
      return ratio == RATIO.defaultValue() && leastWork == LEAST_WORK.defaultValue();
    }

    @Override
    public OptionalDouble threshold() {
      return Double.isFinite(threshold) ? OptionalDouble.of(threshold) : OptionalDouble.empty();
    }

    @Override
    public void refuted(Node node, Side side) {
      threshold = Double.isInfinite(threshold) ? node.difficulty() : threshold * (1 - GAIN);
    }

    @Override
    public void conquered(Node node, long work, long splitWork) {
      double excess = work / Math.max(leastWork, ratio * splitWork);
      threshold *= 1 + GAIN * (Math.min(excess, MOST_EXCESS) - 1);
    }
  }
}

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
 * The cutoff of the race: cubes like those that CDCL refutes first are left to the conquer phase.
 * The rule and its three constants are march_ccc's, from van der Tak, Heule and Biere, "Concurrent
 * Cube-and-Conquer" (2012).
 */
public final class CccCutoff implements CutoffProvider {
  static final Option<Double> START =
      Option.real("start", 1000, 0, 1e9, "The first threshold of difficulty.");
  static final Option<Double> RISE =
      Option.real(
          "rise", 0.1, 0, 1, "The fraction by which each cube cut off raises the threshold.");

  @Override
  public String name() {
    return "ccc";
  }

  @Override
  public String description() {
    return "Cuts off above a difficulty that follows who wins the race.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(START, RISE);
  }

  @Override
  public CutoffHeuristic create(Context context) {
    return new Heuristic(context.get(START), context.get(RISE));
  }

  private static final class Heuristic implements CutoffHeuristic {
    /** The threshold moves towards these multiples of a refuted cube's difficulty, by who won. */
    private static final double IF_CDCL_WON = 0.4;

    private static final double IF_LOOKAHEAD_WON = 3;

    /** The part of the way that it moves. */
    private static final double PULL = 0.4;

    private final double rise;
    private double threshold;

    Heuristic(double start, double rise) {
      this.rise = rise;
      threshold = start;
    }

    @Override
    public boolean cutOff(Node node) {
      if (node.difficulty() <= threshold) {
        return false;
      }
      threshold *= 1 + rise;
      return true;
    }

    @Override
    public OptionalDouble threshold() {
      return OptionalDouble.of(threshold);
    }

    @Override
    public void refuted(Node node, Side side) {
      double target = (side == Side.CDCL ? IF_CDCL_WON : IF_LOOKAHEAD_WON) * node.difficulty();
      threshold = PULL * target + (1 - PULL) * threshold;
    }
  }
}

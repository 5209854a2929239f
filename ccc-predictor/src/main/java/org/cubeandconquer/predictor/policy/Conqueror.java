package org.cubeandconquer.predictor.policy;

import java.util.OptionalDouble;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Progress;

/** Says who closes the tree's cubes: lookahead alone, or CDCL. */
public final class Conqueror {
  private Conqueror() {}

  /**
   * Returns {@link Approach#LOOKAHEAD} or, for CDCL, {@link Approach#CUBES}: the one that the
   * {@link Tuner} has found cheaper. Until then, lookahead starts on a formula, since where it wins
   * it wins by far; and CDCL on given cubes, which were made for it.
   */
  public static Approach of(Progress progress) {
    boolean given = progress instanceof Measurements search && search.hasGivenCubes();
    OptionalDouble cost = progress.lookaheadCost();
    boolean byCdcl = cost.isPresent() ? cost.getAsDouble() > 1 : given;
    return byCdcl ? Approach.CUBES : Approach.LOOKAHEAD;
  }
}

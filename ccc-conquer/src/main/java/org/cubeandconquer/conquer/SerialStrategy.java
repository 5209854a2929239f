package org.cubeandconquer.conquer;

import java.util.Set;
import org.cubeandconquer.api.spi.Ability;
import org.cubeandconquer.api.spi.ConquerJob;
import org.cubeandconquer.api.spi.ConquerStrategy;
import org.cubeandconquer.api.spi.Context;

/** The paper's incremental conquer phase. */
public final class SerialStrategy implements ConquerStrategy {
  @Override
  public String name() {
    return "serial";
  }

  @Override
  public String description() {
    return "One incremental solver takes the cubes in order.";
  }

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.PROOFS);
  }

  @Override
  public void conquer(ConquerJob job, Context context) {
    job.run(1, ParallelStrategy::solveInOrder);
  }
}

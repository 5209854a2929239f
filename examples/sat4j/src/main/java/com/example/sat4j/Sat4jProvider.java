package com.example.sat4j;

import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.spi.CdclProvider;
import org.cubeandconquer.api.spi.Context;

/** It declares no ability, so a run that asks for a proof is refused before it starts. */
public final class Sat4jProvider implements CdclProvider {
  @Override
  public String name() {
    return "sat4j";
  }

  @Override
  public String description() {
    return "Sat4j's default solver.";
  }

  @Override
  public IncrementalSolver create(Context context) {
    return new Sat4jSolver();
  }
}

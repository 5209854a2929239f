package com.example.cutoff;

import java.util.List;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.CutoffHeuristic;
import org.cubeandconquer.api.spi.CutoffProvider;

public final class ShareCutoff implements CutoffProvider {
  private static final Option<Double> SHARE =
      Option.real("share", 0.1, 0, 1, "The share of the variables that a cube assigns.");

  @Override
  public String name() {
    return "share";
  }

  @Override
  public String description() {
    return "Cuts a cube off once it assigns a share of the variables.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SHARE);
  }

  @Override
  public CutoffHeuristic create(Context context) {
    double share = context.get(SHARE);
    return node -> node.decisions() + node.implied() >= share * node.freeAtRoot();
  }
}

package org.cubeandconquer.cdcl.searcher;

import java.util.SplittableRandom;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Searcher;
import org.cubeandconquer.api.spi.SearcherProvider;

/** Provides {@link TwoWalks}. */
public final class WalkSearcher implements SearcherProvider {
  @Override
  public String name() {
    return "walk";
  }

  @Override
  public String description() {
    return "Two local searches in turn: probSAT, and one that moves weight between clauses.";
  }

  @Override
  public Searcher create(Formula formula, Context context) {
    return new TwoWalks(formula, new SplittableRandom(context.seed()));
  }
}

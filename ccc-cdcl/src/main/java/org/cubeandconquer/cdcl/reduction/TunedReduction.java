package org.cubeandconquer.cdcl.reduction;

import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.LearnedClause;
import org.cubeandconquer.api.spi.ReductionHeuristic;
import org.cubeandconquer.api.spi.ReductionProvider;
import org.cubeandconquer.api.spi.SearchView;

/**
 * The default: clauses of the lower tiers stay while they are used (Oh, 2015). The others rank by
 * their uses against their glue and size, which takes fewer conflicts than by glue alone.
 */
public final class TunedReduction implements ReductionProvider {
  /** The reductions that an unused clause of the first tier survives. */
  private static final int FIRST_TIER_AGE = 31;

  /** The same between cubes, since most of what was learned under one is of no use to the next. */
  private static final int FIRST_TIER_AGE_BETWEEN_CUBES = 2;

  private static final int SECOND_TIER_AGE = 1;

  /** Keeps the clauses without a use in order of glue and size. */
  private static final double IDLE_ACTIVITY = 0.25;

  /** CaDiCaL's fraction. */
  private static final double FRACTION = 0.75;

  @Override
  public String name() {
    return "tuned";
  }

  @Override
  public String description() {
    return "Keeps clauses of low glue while they are used, and the most useful of the others.";
  }

  @Override
  public ReductionHeuristic create(Context context) {
    return new ByTier();
  }

  private static final class ByTier implements ReductionHeuristic {
    @Override
    public double worth(LearnedClause clause, SearchView search) {
      int grace =
          switch (clause.tier()) {
            case 1 -> search.isConquering() ? FIRST_TIER_AGE_BETWEEN_CUBES : FIRST_TIER_AGE;
            case 2 -> SECOND_TIER_AGE;
            default -> 0;
          };
      return clause.age() < grace
          ? KEEP
          : (IDLE_ACTIVITY + clause.activity()) / (clause.glue() * Math.sqrt(clause.size()));
    }

    @Override
    public double share(SearchView search) {
      return FRACTION;
    }
  }
}

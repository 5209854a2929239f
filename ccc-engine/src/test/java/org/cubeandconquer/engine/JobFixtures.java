package org.cubeandconquer.engine;

import java.util.Random;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.spi.TheoryProvider;
import org.cubeandconquer.predictor.policy.Tuning;

/** What the tests of jobs need of this package. */
public final class JobFixtures {
  private JobFixtures() {}

  /** Returns a builder whose turns and trials are so short that small formulas have many cubes. */
  public static CccBuilder builder(int threads, Random random) {
    CccBuilder builder = RandomSetup.plain(Mode.AUTO, threads);
    Tuning usual = Tuning.DEFAULT;
    builder.tuning =
        new Tuning(
            0, 8, 200L << random.nextInt(6), usual.coverWork(), 2, usual.journalSlackBytes());
    return builder;
  }

  /** Returns a theory that is some clauses. */
  public static TheoryProvider theory(Formula clauses, long seed) {
    return HiddenClauses.provider("hidden", clauses, seed);
  }

  /** Asks another solver. */
  public static boolean satisfiable(Formula formula) {
    return Oracle.satisfiable(formula);
  }
}

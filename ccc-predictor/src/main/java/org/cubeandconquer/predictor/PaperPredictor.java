package org.cubeandconquer.predictor;

import java.util.List;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Predictor;
import org.cubeandconquer.api.spi.PredictorProvider;

/** The paper's two tests of whether lookahead is of any use on a formula. */
public final class PaperPredictor implements PredictorProvider {
  static final Option<Integer> DISCREPANCIES =
      Option.integer(
          "discrepancies",
          20,
          0,
          Integer.MAX_VALUE,
          "Gives up on a path with more discrepancies than this.");
  static final Option<Double> SECONDS =
      Option.real("seconds", 5, 0, 1e6, "How long it watches the race.");
  static final Option<Integer> WINS =
      Option.integer(
          "wins",
          10,
          0,
          Integer.MAX_VALUE,
          "Gives up if lookahead has refuted no more cubes than this by then.");

  @Override
  public String name() {
    return "paper";
  }

  @Override
  public String description() {
    return "Watches the race without a cutoff, then chooses CDCL or concurrent cube-and-conquer.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(DISCREPANCIES, SECONDS, WINS);
  }

  @Override
  public Predictor create(Context context) {
    return new Watch(context.get(DISCREPANCIES), context.get(SECONDS), context.get(WINS));
  }

  private static final class Watch implements Predictor {
    private final int discrepancies;
    private final double seconds;
    private final int wins;
    private Approach approach = Approach.CCC_INF;

    Watch(int discrepancies, double seconds, int wins) {
      this.discrepancies = discrepancies;
      this.seconds = seconds;
      this.wins = wins;
    }

    @Override
    public Approach next(Progress progress, int worker) {
      if (approach == Approach.CCC_INF) {
        if (progress.discrepancies() > discrepancies) {
          approach = Approach.CDCL;
        } else if (progress.seconds() >= seconds) {
          approach = progress.refutedByLookahead() > wins ? Approach.CCC : Approach.CDCL;
        }
      }
      return approach;
    }
  }
}

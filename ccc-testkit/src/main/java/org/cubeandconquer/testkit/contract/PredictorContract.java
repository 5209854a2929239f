package org.cubeandconquer.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.spi.Predictor;
import org.cubeandconquer.api.spi.PredictorProvider;
import org.junit.jupiter.api.Test;

/** The contract of a {@link PredictorProvider}: an approach at any moment, and one that repeats. */
public abstract class PredictorContract extends ProviderContract<PredictorProvider> {
  /** Tests these providers or, if none is given, all that are registered. */
  protected PredictorContract(PredictorProvider... providers) {
    super(PredictorProvider.class, List.of(providers));
  }

  @Test
  void guidesEveryThreadThroughARun() {
    repeats(
        100,
        (provider, context, random) -> {
          Predictor predictor = provider.create(context);
          MadeUpProgress progress = new MadeUpProgress(random);
          List<Object> answers = new ArrayList<>();
          for (int turn = random.nextInt(200); turn >= 0; turn--) {
            Approach approach = predictor.next(progress, random.nextInt(progress.threads()));
            assertNotNull(approach, "the approach");
            Optional<Approach> verdict = predictor.verdict(progress);
            assertNotNull(verdict, "the verdict");
            answers.add(List.of(approach, verdict));
            progress.spendTurn(approach);
          }
          return answers;
        });
  }
}

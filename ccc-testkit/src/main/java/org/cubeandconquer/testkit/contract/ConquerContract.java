package org.cubeandconquer.testkit.contract;

import java.util.List;
import org.cubeandconquer.api.spi.Ability;
import org.cubeandconquer.api.spi.ConquerStrategy;
import org.junit.jupiter.api.Test;

/** The contract of a {@link ConquerStrategy}: it settles every cube, and claims nothing false. */
public abstract class ConquerContract extends ProviderContract<ConquerStrategy> {
  /** Tests these providers or, if none is given, all that are registered. */
  protected ConquerContract(ConquerStrategy... providers) {
    super(ConquerStrategy.class, List.of(providers));
  }

  @Test
  void settlesEveryCube() {
    trials(
        60,
        (provider, context, random) -> {
          CheckedJob job = new CheckedJob(provider.abilities().contains(Ability.PROOFS), random);
          provider.conquer(job, context);
          job.assertSettled();
        });
  }
}

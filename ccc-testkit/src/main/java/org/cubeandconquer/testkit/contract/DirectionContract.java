package org.cubeandconquer.testkit.contract;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cubeandconquer.api.spi.DirectionHeuristic;
import org.cubeandconquer.api.spi.DirectionProvider;
import org.cubeandconquer.api.spi.Finding;
import org.junit.jupiter.api.Test;

/** The contract of a {@link DirectionProvider}: a choice at any split, and one that repeats. */
public abstract class DirectionContract extends ProviderContract<DirectionProvider> {
  /** Tests these providers or, if none is given, all that are registered. */
  protected DirectionContract(DirectionProvider... providers) {
    super(DirectionProvider.class, List.of(providers));
  }

  @Test
  void choosesAtEverySplit() {
    repeats(
        100,
        (provider, context, random) -> {
          DirectionHeuristic heuristic = provider.create(context);
          return Stream.generate(() -> split(random))
              .limit(1 + random.nextInt(100))
              .map(heuristic::positiveFirst)
              .toList();
        });
  }

  private static Finding.Split split(Random random) {
    int free = 1 + random.nextInt(1 << random.nextInt(20));
    return new Finding.Split(
        1 + random.nextInt(2 * free),
        random.nextInt(4),
        random.nextInt(4),
        random.nextInt(free),
        free);
  }
}

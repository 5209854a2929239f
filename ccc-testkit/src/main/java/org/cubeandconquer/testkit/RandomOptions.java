package org.cubeandconquer.testkit;

import java.util.Random;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Provider;

/** Draws option values from their declarations. */
public final class RandomOptions {
  private RandomOptions() {}

  /** Returns a context with a random seed and a random value for each of a provider's options. */
  public static Context context(Provider provider, Random random) {
    Context context = Context.DEFAULT.withSeed(random.nextInt(1000));
    for (Option<?> option : provider.options()) {
      context = withRandom(context, option, random);
    }
    return context;
  }

  /**
   * Returns a value for an option. It is often the least one or near it, since tiny limits force
   * the rare paths.
   */
  public static <T extends Comparable<T>> T value(Option<T> option, Random random) {
    T standard = option.defaultValue();
    if (standard instanceof Boolean flag) {
      return option.type().cast(flag ^ (random.nextInt(4) == 0));
    }
    if (!(standard instanceof Number usual)) {
      return standard;
    }
    double min = ((Number) option.min().orElseThrow()).doubleValue();
    double max = ((Number) option.max().orElseThrow()).doubleValue();
    double drawn =
        switch (random.nextInt(8)) {
          case 0, 1 -> min;
          case 2, 3, 4 -> between(min, usual.doubleValue(), random);
          case 5 -> between(min, max, random);
          default -> usual.doubleValue();
        };
    if (standard instanceof Integer) {
      return option.type().cast((int) Math.round(drawn));
    }
    return option.type().cast(drawn);
  }

  /** Draws evenly on a logarithmic scale. */
  private static double between(double min, double max, Random random) {
    return Math.min(max, min + Math.expm1(random.nextDouble() * Math.log1p(max - min)));
  }

  private static <T extends Comparable<T>> Context withRandom(
      Context context, Option<T> option, Random random) {
    return context.with(option, value(option, random));
  }
}

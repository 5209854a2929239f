package org.cubeandconquer.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.Set;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.spi.Ability;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Provider;
import org.cubeandconquer.testkit.CheckedProof;
import org.cubeandconquer.testkit.RandomOptions;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * What every provider promises. Extend the contract of the provider's kind, not this class:
 *
 * <pre>{@code
 * class MyCutoffTest extends CutoffContract {
 *   MyCutoffTest() { super(new MyCutoff()); }
 * }
 * }</pre>
 *
 * @param <P> the service provider interface
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class ProviderContract<P extends Provider> {
  private final Class<P> type;
  private final List<P> providers = new ArrayList<>();

  ProviderContract(Class<P> type, List<P> given) {
    this.type = type;
    (given.isEmpty() ? ServiceLoader.load(type) : given).forEach(providers::add);
    assertFalse(providers.isEmpty(), "no " + type.getSimpleName() + " is given or registered");
  }

  /**
   * Returns the context of one trial: a random seed, and a random value for each number and flag.
   * Override it to fix an option, such as a text that has no usable default.
   */
  protected Context context(P provider, Random random) {
    return RandomOptions.context(provider, random);
  }

  @Test
  void describesItself() {
    for (P provider : providers) {
      String name = provider.name();
      assertTrue(
          name.matches("[a-z0-9][a-z0-9-]*"),
          "name it with lower-case letters, digits and hyphens, unlike '" + name + "'");
      assertEquals(1, provider.description().lines().count(), name + " needs a description line");
      Set<String> options = new HashSet<>();
      for (Option<?> option : provider.options()) {
        assertTrue(options.add(option.name()), name + " has two options called " + option);
        assertFalse(option.help().isBlank(), "option " + option + " of " + name + " has no help");
      }
    }
  }

  @Test
  void isRegistered() throws Exception {
    for (P provider : providers) {
      Registration.check(type, provider.getClass());
    }
  }

  /** One seeded trial of one provider. */
  interface Check<P> {
    void run(P provider, Context context, Random random) throws Exception;
  }

  /** Uses a new heuristic as a run would, and returns its answers. */
  interface Script<P> {
    List<?> play(P provider, Context context, Random random);
  }

  final void trials(int count, Check<P> check) {
    for (P provider : providers) {
      Trials.run(
          count,
          random -> {
            Context context = context(provider, random);
            try {
              check.run(provider, context, random);
            } catch (Exception | AssertionError e) {
              throw new AssertionError("'" + provider.name() + "' in " + context + ": " + e, e);
            }
          });
    }
  }

  /** Checks that the answers depend on the context and the calls alone. */
  final void repeats(int count, Script<P> script) {
    trials(
        count,
        (provider, context, random) -> {
          long seed = random.nextLong();
          assertIterableEquals(
              script.play(provider, context, new Random(seed)),
              script.play(provider, context, new Random(seed)),
              "a second run differs: keep no state in the provider, and seed from the context");
        });
  }

  /** Returns the context with the proof, if the provider says that it can log one. */
  static Context proving(Provider provider, Context context, CheckedProof proof) {
    return provider.abilities().contains(Ability.PROOFS) ? context.withProof(proof) : context;
  }
}

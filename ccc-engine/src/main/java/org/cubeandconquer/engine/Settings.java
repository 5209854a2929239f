package org.cubeandconquer.engine;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cubeandconquer.api.ClauseConsumer;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.RunListener;
import org.cubeandconquer.api.spi.CdclProvider;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Provider;
import org.cubeandconquer.api.spi.Simplifier;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Resources;
import org.cubeandconquer.engine.run.RunTheory;
import org.jspecify.annotations.Nullable;

/** A builder's choices, checked and fixed. */
final class Settings {
  final Mode mode;
  final long seed;
  final Resources resources;
  final @Nullable RunListener listener;
  final @Nullable ClauseConsumer theoryClauses;

  /** The providers and the options that the user named. */
  final List<Usage.Choice> choices = new ArrayList<>();

  private final Providers providers;

  /** One provider for each kind that was chosen, or several simplifiers in their order. */
  private final Map<Kind<?>, List<Provider>> chosen = new HashMap<>();

  /** By {@code KIND.NAME}, for the providers that have an option set. */
  private final Map<String, Context> contexts = new HashMap<>();

  Settings(CccBuilder builder) {
    providers = builder.providers;
    mode = builder.mode;
    seed = builder.seed;
    resources = builder.resources();
    listener = builder.listener;
    theoryClauses = builder.theoryClauses;
    builder.names.forEach((kind, names) -> choose(kind, lookUp(kind, names)));
    builder.instances.forEach((kind, provider) -> choose(kind, List.of(provider)));
    builder.options.forEach(this::set);
  }

  private List<Provider> lookUp(Kind<?> kind, String names) {
    List<Provider> found = new ArrayList<>();
    for (String name : kind == Kind.SIMPLIFIER ? names.split(",", -1) : new String[] {names}) {
      found.add(providers.named(kind, name));
    }
    return found;
  }

  private void choose(Kind<?> kind, List<Provider> inTurn) {
    chosen.put(kind, inTurn);
    for (Provider provider : inTurn) {
      if (!(provider instanceof Lambdas.Named)) {
        String words = "the " + kind + " provider '" + provider.name() + "'";
        choices.add(new Usage.Choice(kind, provider.name(), words));
      }
    }
  }

  private void set(String key, String value) {
    String[] words = key.split("\\.", -1);
    checkArgument(
        words.length == 3,
        "name an option as KIND.NAME.OPTION, such as cutoff.depth.depth, not '%s'",
        key);
    Kind<?> kind = Kind.named(words[0]);
    Provider provider = provider(kind, words[1]);
    String owner = kind + "." + provider.name();
    for (Option<?> option : provider.options()) {
      if (option.name().equals(words[2])) {
        contexts.put(owner, with(context(kind, provider), option, value));
        choices.add(new Usage.Choice(kind, provider.name(), "the option " + key));
        return;
      }
    }
    String others = provider.options().isEmpty() ? "it has none" : "it has " + provider.options();
    throw new IllegalArgumentException(owner + " has no option '" + words[2] + "'; " + others);
  }

  private static <T extends Comparable<T>> Context with(
      Context context, Option<T> option, String value) {
    return context.with(option, option.parse(value));
  }

  /** Returns the provider of a name: a chosen one, if it has that name. */
  private Provider provider(Kind<?> kind, String name) {
    for (Provider provider : chosen.getOrDefault(kind, List.of())) {
      if (provider.name().equals(name)) {
        return provider;
      }
    }
    return providers.named(kind, name);
  }

  /** Returns the chosen theory, or null. It refuses a CDCL solver that would pass it over. */
  @Nullable RunTheory theory(Usage usage) {
    if (!isChosen(Kind.THEORY)) {
      return null;
    }
    CdclProvider cdcl = part(Kind.CDCL).provider();
    checkArgument(
        cdcl.takesTheories(),
        "the cdcl provider '%s' cannot take a theory; choose another",
        cdcl.name());
    return new RunTheory(
        part(Kind.THEORY, "", usage), theoryClauses == null ? (clause, size) -> {} : theoryClauses);
  }

  Providers providers() {
    return providers;
  }

  boolean isChosen(Kind<?> kind) {
    return chosen.containsKey(kind);
  }

  /** Returns whether the user named a provider of a kind, or one of their options. */
  boolean isNamed(Kind<?> kind) {
    return choices.stream().anyMatch(choice -> choice.kind() == kind);
  }

  /** Returns whether the user named one provider, or one of its options. */
  boolean isNamed(Kind<?> kind, String provider) {
    return choices.stream()
        .anyMatch(choice -> choice.kind() == kind && choice.provider().equals(provider));
  }

  Context context(Kind<?> kind, Provider provider) {
    Context own = contexts.get(kind + "." + provider.name());
    return own == null ? Context.DEFAULT.withSeed(seed) : own;
  }

  /** Returns the chosen or the default part of a kind, for use outside a job. */
  <P extends Provider> Part<P> part(Kind<P> kind) {
    return part(kind, kind.defaultProvider(), new Usage());
  }

  /**
   * Returns the chosen part of a kind.
   *
   * @param usual the provider's name if none was chosen; for simplifiers, there may be several
   */
  <P extends Provider> Part<P> part(Kind<P> kind, String usual, Usage usage) {
    List<Provider> inTurn = chosen.containsKey(kind) ? chosen.get(kind) : lookUp(kind, usual);
    if (inTurn.size() == 1) {
      return part(kind, inTurn.get(0), usage);
    }
    Simplifier chain =
        new SimplifierChain(
            inTurn.stream().map(link -> part(Kind.SIMPLIFIER, link, usage)).toList());
    return new Part<>(kind.type().cast(chain), () -> Context.DEFAULT);
  }

  <P extends Provider> Part<P> named(Kind<P> kind, String name, Usage usage) {
    return part(kind, provider(kind, name), usage);
  }

  private <P extends Provider> Part<P> part(Kind<P> kind, Provider provider, Usage usage) {
    return new Part<>(
        kind.type().cast(provider),
        () -> {
          usage.note(kind, provider.name());
          return context(kind, provider);
        });
  }
}

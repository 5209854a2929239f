package org.cubeandconquer.engine;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cubeandconquer.api.ClauseConsumer;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.RunListener;
import org.cubeandconquer.api.spi.CdclProvider;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Provider;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Resources;
import org.cubeandconquer.engine.run.RunTheory;
import org.jspecify.annotations.Nullable;

/** A builder's choices, checked and fixed. */
final class Settings {
  /**
   * The usual simplifiers before the default one, if they are installed. Counting only refutes, so
   * symmetry still sees the user's clauses, as its proof needs. What it fixes can bring XORs to
   * light.
   */
  private static final ImmutableList<String> RECOGNISERS =
      ImmutableList.of("counting", "symmetry", "parity");

  /** The kinds that can change from one cube to the next. */
  private static final ImmutableList<Kind<?>> OF_A_CUBE =
      ImmutableList.of(
          Kind.SPLIT,
          Kind.DIRECTION,
          Kind.LOOKAHEAD,
          Kind.CDCL,
          Kind.BRANCHING,
          Kind.PHASE,
          Kind.RESTART,
          Kind.REDUCTION);

  final Mode mode;
  final long seed;
  final Resources resources;
  final @Nullable RunListener listener;
  final @Nullable ClauseConsumer theoryClauses;

  /** The providers and the options that the user named. */
  final List<Usage.Choice> choices = new ArrayList<>();

  /** Whether the tuner may change parts, and the user's own candidates for it. */
  final boolean tunes;

  final List<Map<String, String>> candidates;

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
    tunes = builder.tunes;
    candidates = List.copyOf(builder.candidates);
    candidates.forEach(this::checkCandidate);
  }

  private Settings(Settings base, Map<String, String> changes) {
    providers = base.providers;
    mode = base.mode;
    seed = base.seed;
    resources = base.resources;
    listener = base.listener;
    theoryClauses = base.theoryClauses;
    tunes = base.tunes;
    candidates = base.candidates;
    chosen.putAll(base.chosen);
    contexts.putAll(base.contexts);
    changes.forEach(
        (key, value) -> {
          if (key.contains(".")) {
            set(key, value);
          } else {
            choose(Kind.named(key), lookUp(Kind.named(key), value));
          }
        });
  }

  /** Returns these settings with providers chosen by kind, and options set by their full names. */
  Settings with(Map<String, String> changes) {
    return new Settings(this, changes);
  }

  private void checkCandidate(Map<String, String> changes) {
    checkArgument(!changes.isEmpty(), "a candidate must choose a provider or set an option");
    Settings candidate = with(changes);
    candidate.theory(Usage.unheard());
    for (Usage.Choice choice : candidate.choices) {
      checkArgument(
          OF_A_CUBE.contains(choice.kind()),
          "a candidate cannot change the %s provider; it may change those of %s",
          choice.kind(),
          OF_A_CUBE);
    }
  }

  /**
   * Returns whether the tuner may make a choice: its provider is there, and the user has asked for
   * nothing but the defaults in its place.
   */
  boolean leavesOpen(String key, String value) {
    List<String> words = Splitter.on('.').splitToList(key);
    Kind<?> kind = Kind.named(words.get(0));
    if (words.size() == 1) {
      return isInstalled(kind, value) && isInEffect(kind, kind.defaultProvider());
    } else if (!isInstalled(kind, words.get(1)) || !isInEffect(kind, words.get(1))) {
      return false;
    }
    Provider provider = provider(kind, words.get(1));
    return provider.options().stream()
        .anyMatch(
            option ->
                option.name().equals(words.get(2))
                    && context(kind, provider).get(option).equals(option.defaultValue()));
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
        choices.add(new Usage.Choice(kind, provider.name(), ""));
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
        choices.add(new Usage.Choice(kind, provider.name(), option.name()));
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
        part(Kind.THEORY, usage), theoryClauses == null ? (clause, size) -> {} : theoryClauses);
  }

  Providers providers() {
    return providers;
  }

  boolean isChosen(Kind<?> kind) {
    return chosen.containsKey(kind);
  }

  boolean isInstalled(Kind<?> kind, String name) {
    return providers.all(kind).stream().anyMatch(provider -> provider.name().equals(name));
  }

  /** Returns whether a provider is chosen, or is a default that nothing replaces. */
  boolean isInEffect(Kind<?> kind, String name) {
    return isChosen(kind)
        ? chosen.getOrDefault(kind, List.of()).stream().anyMatch(one -> one.name().equals(name))
        : isUsual(kind, name);
  }

  /** Returns whether a provider runs if none of its kind is chosen. */
  boolean isUsual(Kind<?> kind, String name) {
    return name.equals(kind.defaultProvider())
        || (kind == Kind.SIMPLIFIER && RECOGNISERS.contains(name));
  }

  Context context(Kind<?> kind, Provider provider) {
    Context own = contexts.get(kind + "." + provider.name());
    return own == null ? Context.DEFAULT.withSeed(seed) : own;
  }

  /** Returns the chosen part of a kind or {@link Kind#defaultProvider}, for use outside a job. */
  <P extends Provider> Part<P> part(Kind<P> kind) {
    return part(kind, kind.defaultProvider(), Usage.unheard());
  }

  /** Returns the chosen or the usual part of a kind. */
  <P extends Provider> Part<P> part(Kind<P> kind, Usage usage) {
    return part(kind, () -> inTurn(kind, usual(kind)), usage);
  }

  /** Returns the chosen part of a kind, or else that of a name. */
  <P extends Provider> Part<P> part(Kind<P> kind, String usual, Usage usage) {
    return part(kind, () -> inTurn(kind, usual), usage);
  }

  <P extends Provider> Part<P> named(Kind<P> kind, String name, Usage usage) {
    return part(kind, () -> List.of(provider(kind, name)), usage);
  }

  /** Returns a part that the engine itself has made, and that no user can name. */
  static <P extends Provider> Part<P> fixed(Kind<P> kind, P provider) {
    return new Part<>(kind.name(), () -> provider, same -> Context.DEFAULT);
  }

  private String usual(Kind<?> kind) {
    List<String> names = new ArrayList<>(kind == Kind.SIMPLIFIER ? RECOGNISERS : List.of());
    names.removeIf(name -> !isInstalled(kind, name));
    names.add(kind.defaultProvider());
    return String.join(",", names);
  }

  private List<Provider> inTurn(Kind<?> kind, String usual) {
    return chosen.containsKey(kind) ? chosen.get(kind) : lookUp(kind, usual);
  }

  private <P extends Provider> Part<P> part(
      Kind<P> kind, Supplier<List<Provider>> inTurn, Usage usage) {
    return new Part<>(
        kind.name(),
        () -> kind.type().cast(asOne(inTurn.get(), usage)),
        provider -> {
          if (!(provider instanceof SimplifierChain)) {
            usage.note(kind, provider.name());
          }
          return context(kind, provider);
        });
  }

  private Provider asOne(List<Provider> inTurn, Usage usage) {
    return inTurn.size() == 1
        ? inTurn.get(0)
        : new SimplifierChain(
            inTurn.stream()
                .map(link -> part(Kind.SIMPLIFIER, () -> List.of(link), usage))
                .toList());
  }
}

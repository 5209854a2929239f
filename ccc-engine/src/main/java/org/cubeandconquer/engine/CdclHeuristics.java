package org.cubeandconquer.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.spi.BranchingHeuristic;
import org.cubeandconquer.api.spi.BranchingProvider;
import org.cubeandconquer.api.spi.CdclProvider;
import org.cubeandconquer.api.spi.ConquerJob;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.PhaseHeuristic;
import org.cubeandconquer.api.spi.PhaseProvider;
import org.cubeandconquer.api.spi.Provider;
import org.cubeandconquer.api.spi.ReductionHeuristic;
import org.cubeandconquer.api.spi.ReductionProvider;
import org.cubeandconquer.api.spi.RestartHeuristic;
import org.cubeandconquer.api.spi.RestartProvider;
import org.cubeandconquer.engine.run.Part;

/** Hands the heuristics that the user chose to each CDCL solver, here or on another machine. */
record CdclHeuristics(Settings settings, Usage usage) {
  private static final List<Kind<?>> KINDS =
      List.of(Kind.BRANCHING, Kind.PHASE, Kind.RESTART, Kind.REDUCTION, Kind.THEORY);

  /** Returns the CDCL provider, with the heuristics in its context. */
  Part<CdclProvider> solver() {
    Part<CdclProvider> cdcl = part(Kind.CDCL);
    return new Part<>(cdcl.kind(), cdcl::provider, provider -> withAll(cdcl.context()));
  }

  private Context withAll(Context solver) {
    Context context = solver;
    context = with(context, Kind.BRANCHING, BranchingHeuristic.class, BranchingProvider::create);
    context = with(context, Kind.PHASE, PhaseHeuristic.class, PhaseProvider::create);
    context = with(context, Kind.RESTART, RestartHeuristic.class, RestartProvider::create);
    return with(context, Kind.REDUCTION, ReductionHeuristic.class, ReductionProvider::create);
  }

  /** A heuristic sees the solver's options under its own. */
  private <P extends Provider, H> Context with(
      Context solver, Kind<P> kind, Class<H> type, BiFunction<P, Context, H> create) {
    // The default solver's own heuristics are the default ones. Another's may be any, or none.
    boolean usual =
        settings.isInEffect(Kind.CDCL, Kind.CDCL.defaultProvider())
            && settings.isInstalled(kind, kind.defaultProvider());
    if (!settings.isChosen(kind) && !usual) {
      return solver;
    }
    Part<P> part = part(kind);
    return solver.withHeuristic(
        type,
        given -> {
          Context own = part.context();
          Context context = given;
          for (Option<?> option : part.provider().options()) {
            context = copy(option, own, context);
          }
          return create.apply(part.provider(), context);
        });
  }

  private static <T extends Comparable<T>> Context copy(
      Option<T> option, Context from, Context to) {
    return to.with(option, from.get(option));
  }

  /** Returns {@link ConquerJob#heuristics}. */
  Map<String, String> names() {
    Map<String, String> names = new LinkedHashMap<>();
    for (Kind<?> kind : KINDS) {
      if (settings.isChosen(kind)) {
        Part<?> part = part(kind);
        Provider provider = part.provider();
        if (settings.providers().all(kind).stream().noneMatch(provider.getClass()::isInstance)) {
          throw new SolverException(
              "the "
                  + kind
                  + (kind == Kind.THEORY ? "" : " heuristic")
                  + " cannot be sent to another machine; put its provider in a jar, and choose it by name");
        }
        names.put(kind.name(), provider.name());
        Context context = part.context();
        for (Option<?> option : provider.options()) {
          names.put(kind + "." + provider.name() + "." + option, context.get(option).toString());
        }
      }
    }
    return names;
  }

  private <P extends Provider> Part<P> part(Kind<P> kind) {
    return settings.part(kind, usage);
  }
}

package org.cubeandconquer.engine;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.spi.ConquerStrategy;
import org.cubeandconquer.api.spi.CounterProvider;
import org.cubeandconquer.api.spi.CutoffHeuristic;
import org.cubeandconquer.api.spi.CutoffProvider;
import org.cubeandconquer.api.spi.Node;
import org.cubeandconquer.api.spi.PredictorProvider;
import org.cubeandconquer.api.spi.Provider;
import org.cubeandconquer.api.spi.SearcherProvider;
import org.cubeandconquer.api.spi.Side;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Recipe;
import org.cubeandconquer.engine.run.Recipe.Route;
import org.cubeandconquer.engine.run.RunTheory;
import org.cubeandconquer.engine.run.Splitting;
import org.cubeandconquer.predictor.policy.Alternatives;
import org.jspecify.annotations.Nullable;

/**
 * Resolves one call's {@link Recipe}. It is the only place that knows what a mode means, and which
 * parts the user chose.
 */
final class Recipes {
  /**
   * One row of the table of modes.
   *
   * @param approach what every thread does, or null if the predictor says
   * @param strategy the conquer strategy, unless one is chosen
   * @param solvers those of CDCL and lookahead that it solves a formula with
   */
  private record Row(
      @Nullable Approach approach, String strategy, Route route, List<Kind<?>> solvers) {}

  private static final List<Kind<?>> BOTH = List.of(Kind.CDCL, Kind.LOOKAHEAD);

  private final Settings settings;
  private final Request request;
  private final Usage usage;
  private final Row row;
  private final @Nullable RunTheory theory;

  private Recipes(Settings settings, Request request, Usage usage, @Nullable RunTheory theory) {
    this.settings = settings;
    this.request = request;
    this.usage = usage;
    this.theory = theory;
    row = rowOf(request.mode());
  }

  static Recipe resolve(Settings settings, Request request, Usage usage) {
    RunTheory theory = settings.theory(usage);
    checkArgument(
        request.verifyWith() == null || theory == null,
        "an answer that rests on a theory cannot be verified; ask for a proof and the theory's"
            + " clauses");
    return new Recipes(settings, request, usage, theory).recipe();
  }

  private static Row rowOf(Mode mode) {
    String usual = Kind.CONQUER.defaultProvider();
    // A route: opens, phase, ahead, conquers, searches given cubes.
    return switch (mode) {
      case AUTO ->
          new Row(null, usual, new Route(true, Phase.CUBE, Splitting.RACE, true, true), BOTH);
      case CDCL ->
          new Row(
              Approach.CDCL,
              usual,
              new Route(true, Phase.CDCL, Splitting.RACE, false, true),
              List.of(Kind.CDCL));
      case LOOKAHEAD ->
          new Row(
              Approach.LOOKAHEAD,
              usual,
              new Route(false, Phase.CUBE, Splitting.RACE, false, true),
              List.of(Kind.LOOKAHEAD));
      case CC ->
          new Row(
              Approach.CCC,
              "parallel",
              new Route(false, Phase.CUBE, Splitting.OFFLINE, true, false),
              BOTH);
      case CCC_INF ->
          new Row(
              Approach.CCC_INF,
              usual,
              new Route(false, Phase.CUBE, Splitting.RACE, false, false),
              BOTH);
      case CCC ->
          new Row(
              Approach.CCC,
              "parallel",
              new Route(false, Phase.CUBE, Splitting.RACE, true, false),
              BOTH);
    };
  }

  private Recipe recipe() {
    CdclHeuristics heuristics = new CdclHeuristics(settings, usage);
    List<Kind<?>> proving = provingKinds();
    expect(proving);
    return new Recipe(
        part(Kind.SIMPLIFIER),
        heuristics.solver(),
        heuristics::names,
        theory,
        part(Kind.LOOKAHEAD),
        part(Kind.SPLIT),
        this::cuts,
        part(Kind.QUEUE),
        strategy(),
        predictor(),
        searcher(),
        counter(),
        row.route,
        variants(),
        new Recipe.Storage(
            part(Kind.JOURNAL),
            part(Kind.PROOF_FORMAT),
            name -> settings.named(Kind.PROOF_FORMAT, name, usage),
            part(Kind.CHECKER),
            request.verifyWith(),
            settings.theoryClauses != null),
        request.cubes().splitVariables,
        request.goal() == Request.Goal.MODELS,
        partsOf(proving),
        settings.seed);
  }

  private List<Kind<?>> provingKinds() {
    List<Kind<?>> kinds = new ArrayList<>(List.of(Kind.SIMPLIFIER));
    switch (request.goal()) {
      case SOLVE -> {
        kinds.addAll(row.solvers);
        // CDCL takes the cubes in which no variable may be split on, or a theory must judge.
        if (request.cubes().splitVariables != null || theory != null) {
          kinds.add(Kind.CDCL);
        }
        if (row.route.conquers()) {
          kinds.add(Kind.CONQUER);
        }
      }
      case CONQUER -> kinds.addAll(List.of(Kind.CDCL, Kind.LOOKAHEAD, Kind.CONQUER));
      case CUBE ->
          kinds.addAll(row.route.ahead() == Splitting.RACE ? BOTH : List.of(Kind.LOOKAHEAD));
      case MODELS -> kinds.add(Kind.CDCL);
      case MERGE -> kinds = List.of(Kind.CDCL);
      case SIMPLIFY -> {}
    }
    return kinds;
  }

  /** A candidate's solvers may take over, so they count too. */
  private List<Part<?>> partsOf(List<Kind<?>> kinds) {
    List<Part<?>> parts = new ArrayList<>();
    for (Kind<?> kind : kinds) {
      parts.add(kind == Kind.CONQUER ? strategy() : part(kind));
      settings.candidates.stream()
          .filter(choices -> choices.containsKey(kind.name()))
          .forEach(choices -> parts.add(settings.with(choices).part(kind)));
    }
    return parts;
  }

  /** Notes the choices that only an early answer can keep from being used. */
  private void expect(List<Kind<?>> kinds) {
    kinds.forEach(usage::expect);
    if (request.goal() == Request.Goal.SOLVE) {
      usage.expect(Kind.SEARCHER);
      if (row.approach == null) {
        usage.expect(Kind.PREDICTOR);
      }
    }
  }

  /** Replays take the default strategy, since another may send its cubes anywhere. */
  private Recipe.Variants variants() {
    Map<String, String> inThisProcess = Map.of(Kind.CONQUER.name(), row.strategy);
    return new Recipe.Variants(
        row.approach == null,
        Suppliers.memoize(
            () -> new Alternatives(settings.candidates, way -> settings.tunes && isOpen(way))),
        choices -> variant(settings.with(choices), usage),
        choices -> variant(settings.with(choices).with(inThisProcess), Usage.unheard()));
  }

  private Recipe variant(Settings changed, Usage heard) {
    return new Recipes(changed, request, heard, theory).recipe();
  }

  private boolean isOpen(Map<String, String> choices) {
    return choices.entrySet().stream()
        .allMatch(choice -> settings.leavesOpen(choice.getKey(), choice.getValue()));
  }

  private Part<ConquerStrategy> strategy() {
    return settings.part(Kind.CONQUER, row.strategy, usage);
  }

  private Part<PredictorProvider> predictor() {
    Approach always = row.approach;
    return always == null
        ? part(Kind.PREDICTOR)
        : Settings.fixed(Kind.PREDICTOR, new Lambdas.Prediction((progress, worker) -> always));
  }

  /** The default joins the default mode if it is there, unless a theory would reject its models. */
  private Optional<Part<SearcherProvider>> searcher() {
    boolean joins =
        settings.isChosen(Kind.SEARCHER)
            || (row.approach == null
                && theory == null
                && settings.isInstalled(Kind.SEARCHER, Kind.SEARCHER.defaultProvider()));
    return joins ? Optional.of(part(Kind.SEARCHER)) : Optional.empty();
  }

  /** The default competes with listing if it is there. No counter can follow a theory. */
  private Optional<Part<CounterProvider>> counter() {
    boolean joins =
        request.goal() == Request.Goal.MODELS
            && theory == null
            && (settings.isChosen(Kind.COUNTER)
                || settings.isInstalled(Kind.COUNTER, Kind.COUNTER.defaultProvider()));
    return joins ? Optional.of(part(Kind.COUNTER)) : Optional.empty();
  }

  private Recipe.Cuts cuts(Splitting splitting) {
    String direction =
        splitting == Splitting.RACE ? "discrepancy-first" : Kind.DIRECTION.defaultProvider();
    return new Recipe.Cuts(settings.part(Kind.DIRECTION, direction, usage), cutoff(splitting));
  }

  /** A depth takes the place of the usual cutoff, and bounds one that was chosen. */
  private Part<CutoffProvider> cutoff(Splitting splitting) {
    int depth = request.cubes().depth;
    boolean bounded = depth != Integer.MAX_VALUE;
    if (row.approach == Approach.CCC_INF
        || splitting == Splitting.LARGEST_FIRST
        || (bounded && !settings.isChosen(Kind.CUTOFF))) {
      return Settings.fixed(Kind.CUTOFF, new Lambdas.Cutoff(node -> node.decisions() >= depth));
    }
    String usual =
        switch (splitting) {
          case RACE -> "ccc";
          case OFFLINE -> "cc";
          default -> Kind.CUTOFF.defaultProvider();
        };
    Part<CutoffProvider> cutoff = settings.part(Kind.CUTOFF, usual, usage);
    return bounded
        ? Settings.fixed(
            Kind.CUTOFF,
            new Lambdas.Cutoff(new DepthBound(depth, cutoff.create(CutoffProvider::create))))
        : cutoff;
  }

  private <P extends Provider> Part<P> part(Kind<P> kind) {
    return settings.part(kind, usage);
  }

  private record DepthBound(int depth, CutoffHeuristic sooner) implements CutoffHeuristic {
    @Override
    public boolean cutOff(Node node) {
      return node.decisions() >= depth || sooner.cutOff(node);
    }

    @Override
    public void decided(int decisions) {
      sooner.decided(decisions);
    }

    @Override
    public void refuted(Node node, Side side) {
      sooner.refuted(node, side);
    }
  }
}

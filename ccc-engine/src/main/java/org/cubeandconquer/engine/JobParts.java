package org.cubeandconquer.engine;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Ability;
import org.cubeandconquer.api.spi.CdclProvider;
import org.cubeandconquer.api.spi.ConquerStrategy;
import org.cubeandconquer.api.spi.CutoffHeuristic;
import org.cubeandconquer.api.spi.CutoffProvider;
import org.cubeandconquer.api.spi.DirectionHeuristic;
import org.cubeandconquer.api.spi.DirectionProvider;
import org.cubeandconquer.api.spi.LookaheadProvider;
import org.cubeandconquer.api.spi.Node;
import org.cubeandconquer.api.spi.Predictor;
import org.cubeandconquer.api.spi.PredictorProvider;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.api.spi.Provider;
import org.cubeandconquer.api.spi.QueueTransport;
import org.cubeandconquer.api.spi.SearcherProvider;
import org.cubeandconquer.api.spi.Side;
import org.cubeandconquer.api.spi.SplitProvider;
import org.cubeandconquer.api.spi.Verification;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Parts;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.RunTheory;
import org.cubeandconquer.engine.run.Splitting;
import org.jspecify.annotations.Nullable;

/** The providers of one job: those that were chosen, and else the defaults of its mode. */
final class JobParts implements Parts {
  /** The kinds whose providers take part in a proof. */
  static final Set<Kind<?>> ALL_SOLVING_KINDS =
      ImmutableSet.of(Kind.SIMPLIFIER, Kind.CDCL, Kind.LOOKAHEAD, Kind.CONQUER);

  /**
   * Counting only refutes, so symmetry still sees the user's clauses, as its proof needs. What it
   * fixes can bring XORs to light.
   */
  private static final ImmutableList<String> RECOGNISERS =
      ImmutableList.of("counting", "symmetry", "parity");

  // The two strategies that split a cube again, and so can start from cubes of any size.
  private static final String TRIALS = "trials";
  private static final String ADAPTIVE = "adaptive";

  final Mode mode;
  final @Nullable VerifyWith verifyWith;
  private final Settings settings;
  private final CubeOptions options;
  private final Usage usage = new Usage();
  private final @Nullable RunTheory theory;

  /** The variables that tell models apart, if the job is to find all. */
  private @Nullable BitSet projection;

  JobParts(Settings settings, Mode mode, CubeOptions options) {
    this(settings, mode, options, null);
  }

  JobParts(Settings settings, Mode mode, CubeOptions options, @Nullable VerifyWith verifyWith) {
    this.verifyWith = verifyWith;
    this.settings = settings;
    this.mode = mode;
    this.options = options;
    theory = settings.theory(usage);
    checkArgument(
        verifyWith == null || theory == null,
        "an answer that rests on a theory cannot be verified; ask for a proof and the theory's clauses");
  }

  Run newRun(Limits limits) {
    return new Run(settings.resources, this, settings.listener, limits);
  }

  /** Returns the check of a formula's refutation, or null if none is asked for. */
  @Nullable Verification newVerification(Formula formula, Limits limits) {
    if (verifyWith == null) {
      return null;
    }
    Part<ProofChecker> checker = part(Kind.CHECKER);
    return checker.provider().verify(formula, verifyWith.outside(), limits, checker.context());
  }

  @Override
  public boolean hasOutsideChecker() {
    return verifyWith != null && !verifyWith.outside().isEmpty();
  }

  long seed() {
    return settings.seed;
  }

  <P extends Provider> Part<P> part(Kind<P> kind) {
    if (kind == Kind.SIMPLIFIER) {
      return settings.part(kind, usualSimplifiers(), usage);
    }
    return settings.part(
        kind, kind == Kind.CONQUER ? usualStrategy() : kind.defaultProvider(), usage);
  }

  /** Trials take the place of a cutoff and have a say in splits, so they yield to such choices. */
  private String usualStrategy() {
    if (mode == Mode.CC || mode == Mode.CCC) {
      return "parallel";
    }
    boolean steered =
        Stream.of(Kind.CUTOFF, Kind.SPLIT)
                .anyMatch(kind -> settings.isChosen(kind) || settings.isNamed(kind))
            || settings.isNamed(Kind.CONQUER, ADAPTIVE);
    return steered ? ADAPTIVE : TRIALS;
  }

  /** Returns the recognisers that are installed, and then the default simplifier. */
  private String usualSimplifiers() {
    List<String> installed =
        Lists.transform(settings.providers().all(Kind.SIMPLIFIER), Provider::name);
    List<String> names = new ArrayList<>(RECOGNISERS);
    names.retainAll(installed);
    names.add(Kind.SIMPLIFIER.defaultProvider());
    return String.join(",", names);
  }

  <P extends Provider> Part<P> named(Kind<P> kind, String name) {
    return settings.named(kind, name, usage);
  }

  /** Returns those of {@link #ALL_SOLVING_KINDS} that the mode solves with. */
  Set<Kind<?>> kindsOfMode() {
    return switch (mode) {
      case AUTO, CC, CCC -> ALL_SOLVING_KINDS;
      case CDCL -> ImmutableSet.of(Kind.SIMPLIFIER, Kind.CDCL);
      case CCC_INF -> ImmutableSet.of(Kind.SIMPLIFIER, Kind.CDCL, Kind.LOOKAHEAD);
      // CDCL takes the cubes in which no variable that may be split on is free, or a theory must
      // judge.
      case LOOKAHEAD -> withLookahead(options.splitVariables != null || theory != null);
    };
  }

  Set<Kind<?>> kindsOfCubing() {
    return withLookahead(splittingAhead() == Splitting.RACE);
  }

  private static Set<Kind<?>> withLookahead(boolean andCdcl) {
    return andCdcl
        ? ImmutableSet.of(Kind.SIMPLIFIER, Kind.CDCL, Kind.LOOKAHEAD)
        : ImmutableSet.of(Kind.SIMPLIFIER, Kind.LOOKAHEAD);
  }

  /** Refuses a kind whose provider is missing or, if there is to be a proof, cannot log one. */
  void require(Set<Kind<?>> kinds, boolean proof) {
    checkArgument(
        !proof || theory == null || settings.theoryClauses != null,
        "a proof rests on the theory's clauses; ask for those too, with --theory-clauses or"
            + " CccBuilder.theoryClauses");
    for (Kind<?> kind : kinds) {
      Provider provider = part(kind).provider();
      checkArgument(
          !proof || provider.abilities().contains(Ability.PROOFS),
          "the %s provider '%s' cannot log a proof; choose another, or ask for no proof",
          kind,
          provider.name());
    }
  }

  /** Returns what a journal knows the theory by; it is empty if there is none. */
  String theoryIdentity(boolean proof) {
    if (theory == null) {
      return "";
    }
    checkArgument(
        !proof, "a journal cannot keep a proof that rests on a theory; ask for only one of them");
    checkArgument(
        !(part(Kind.THEORY).provider() instanceof Lambdas.Named),
        "a journal knows a theory by its name; choose a TheoryProvider, with CccBuilder.use");
    return theory.identity();
  }

  /** Keeps splitting to the variables that tell models apart, so that cubes divide the models. */
  void projectOn(BitSet variables) {
    checkArgument(verifyWith == null, "a count of models cannot be verified; do not ask for that");
    projection = variables;
  }

  /** Returns whether any model of the clauses will do, so that a simplifier may drop others. */
  boolean takesAnyModel() {
    return theory == null && projection == null;
  }

  /** Refuses a kind whose provider would leave steps unchecked. */
  void requireVerifiable(Set<Kind<?>> kinds) {
    for (Kind<?> kind : kinds) {
      Part<?> part = part(kind);
      checkArgument(
          part.provider().abilities().contains(Ability.PROOFS)
              || (part.provider() instanceof ConquerStrategy strategy
                  && strategy.givesProofs(part.context())),
          "the %s provider '%s' gives no proofs, so its answers cannot be verified; %s",
          kind,
          part.provider().name(),
          part.provider().name().equals("external")
              ? "put {proof} into its command, where the solver writes DRAT or LRAT"
              : "choose another, or do not verify");
    }
  }

  /** Returns whether CDCL may try the formula first, which passes over the other parts. */
  boolean allowsAnOpening() {
    return !settings.isNamed(Kind.SIMPLIFIER)
        && (mode == Mode.CDCL || (mode == Mode.AUTO && !settings.isNamed(Kind.PREDICTOR)));
  }

  /**
   * Returns the chosen searcher. Without one, the default joins if it is there, and unless the user
   * has said how the threads are to be spent, or a theory would reject its models.
   */
  Optional<Part<SearcherProvider>> searcher() {
    boolean usual =
        mode == Mode.AUTO
            && theory == null
            && !settings.isChosen(Kind.PREDICTOR)
            && settings.providers().all(Kind.SEARCHER).stream()
                .anyMatch(found -> found.name().equals(Kind.SEARCHER.defaultProvider()));
    return usual || settings.isChosen(Kind.SEARCHER)
        ? Optional.of(part(Kind.SEARCHER))
        : Optional.empty();
  }

  Splitting splittingAhead() {
    return mode == Mode.CC ? Splitting.OFFLINE : Splitting.RACE;
  }

  /**
   * Returns whether the paper's modes, or a strategy of the user's choice, get given cubes whole.
   */
  boolean takesCubesAsGiven() {
    return !EnumSet.of(Mode.AUTO, Mode.CDCL, Mode.LOOKAHEAD).contains(mode)
        || !Set.of(TRIALS, ADAPTIVE).contains(strategy().provider().name());
  }

  /** Returns a new set of the variables that a simplifier must leave alone. */
  BitSet frozen() {
    BitSet frozen = observed();
    Stream.of(options.splitVariables, projection).filter(Objects::nonNull).forEach(frozen::or);
    return frozen;
  }

  /** Returns a new set of the theory's variables. */
  BitSet observed() {
    return theory == null ? new BitSet() : theory.observed();
  }

  /** Returns how many variables a model has: a theory may add to those of the formula. */
  int variables(Formula formula) {
    return Math.max(formula.variables(), observed().length() - 1);
  }

  /** Tells the listener of each choice that the job has not used. */
  void reportUnused(Run run) {
    run.listener().tell(listener -> usage.report(settings.choices, listener));
  }

  @Override
  public boolean isSplittable(int variable) {
    return (options.splitVariables == null || options.splitVariables.get(variable))
        && (projection == null || projection.get(variable));
  }

  @Override
  public @Nullable RunTheory theory() {
    return theory;
  }

  @Override
  public boolean enumerates() {
    return projection != null;
  }

  @Override
  public Part<CdclProvider> cdcl() {
    return new CdclHeuristics(settings, usage).solver();
  }

  @Override
  public Map<String, String> cdclHeuristics() {
    return new CdclHeuristics(settings, usage).names();
  }

  @Override
  public Part<LookaheadProvider> lookahead() {
    return part(Kind.LOOKAHEAD);
  }

  @Override
  public Part<SplitProvider> split() {
    return part(Kind.SPLIT);
  }

  @Override
  public Part<QueueTransport> queue() {
    return part(Kind.QUEUE);
  }

  @Override
  public Part<ConquerStrategy> strategy() {
    return part(Kind.CONQUER);
  }

  /** A mode other than auto is a predictor with one answer. */
  @Override
  public Predictor newPredictor() {
    return switch (mode) {
      case AUTO -> part(Kind.PREDICTOR).create(PredictorProvider::create);
      case CDCL -> (progress, worker) -> Approach.CDCL;
      case LOOKAHEAD -> (progress, worker) -> Approach.LOOKAHEAD;
      case CCC_INF -> (progress, worker) -> Approach.CCC_INF;
      case CC, CCC -> (progress, worker) -> Approach.CCC;
    };
  }

  @Override
  public DirectionHeuristic newDirection(Splitting splitting) {
    String usual =
        splitting == Splitting.RACE ? "discrepancy-first" : Kind.DIRECTION.defaultProvider();
    return settings.part(Kind.DIRECTION, usual, usage).create(DirectionProvider::create);
  }

  /** A depth takes the place of the usual cutoff, and bounds one that was chosen. */
  @Override
  public CutoffHeuristic newCutoff(Splitting splitting) {
    boolean bounded = options.depth != Integer.MAX_VALUE;
    if (mode == Mode.CCC_INF
        || splitting == Splitting.LARGEST_FIRST
        || (bounded && !settings.isChosen(Kind.CUTOFF))) {
      return node -> node.decisions() >= options.depth;
    } else if (splitting == Splitting.ON_DEMAND && triesEveryCube()) {
      return node -> true;
    }
    String usual =
        switch (splitting) {
          case RACE -> "ccc";
          case OFFLINE -> "cc";
          default -> Kind.CUTOFF.defaultProvider();
        };
    CutoffHeuristic cutoff =
        settings.part(Kind.CUTOFF, usual, usage).create(CutoffProvider::create);
    return bounded ? new DepthBound(options.depth, cutoff) : cutoff;
  }

  @Override
  public boolean triesEveryCube() {
    return mode == Mode.AUTO
        && projection == null
        && !settings.isChosen(Kind.CUTOFF)
        && strategy().provider().name().equals(TRIALS);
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

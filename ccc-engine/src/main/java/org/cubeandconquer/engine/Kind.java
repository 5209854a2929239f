package org.cubeandconquer.engine;

import java.util.List;
import org.cubeandconquer.api.spi.BranchingProvider;
import org.cubeandconquer.api.spi.CdclProvider;
import org.cubeandconquer.api.spi.Compression;
import org.cubeandconquer.api.spi.ConquerStrategy;
import org.cubeandconquer.api.spi.CounterProvider;
import org.cubeandconquer.api.spi.CutoffProvider;
import org.cubeandconquer.api.spi.DirectionProvider;
import org.cubeandconquer.api.spi.FormulaFormat;
import org.cubeandconquer.api.spi.JournalProvider;
import org.cubeandconquer.api.spi.LookaheadProvider;
import org.cubeandconquer.api.spi.PhaseProvider;
import org.cubeandconquer.api.spi.PredictorProvider;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.api.spi.ProofFormat;
import org.cubeandconquer.api.spi.Provider;
import org.cubeandconquer.api.spi.QueueTransport;
import org.cubeandconquer.api.spi.ReductionProvider;
import org.cubeandconquer.api.spi.RestartProvider;
import org.cubeandconquer.api.spi.SearcherProvider;
import org.cubeandconquer.api.spi.Simplifier;
import org.cubeandconquer.api.spi.SplitProvider;
import org.cubeandconquer.api.spi.TheoryProvider;

/**
 * A kind of provider: one service provider interface and the name that users type for it.
 *
 * @param <P> the interface
 */
public final class Kind<P extends Provider> {
  /** CDCL solvers. */
  public static final Kind<CdclProvider> CDCL = new Kind<>("cdcl", CdclProvider.class, "standard");

  /** Branching heuristics of the CDCL solver. */
  public static final Kind<BranchingProvider> BRANCHING =
      new Kind<>("branching", BranchingProvider.class, "tuned");

  /** Phase heuristics of the CDCL solver. */
  public static final Kind<PhaseProvider> PHASE = new Kind<>("phase", PhaseProvider.class, "tuned");

  /** Restart heuristics of the CDCL solver. */
  public static final Kind<RestartProvider> RESTART =
      new Kind<>("restart", RestartProvider.class, "tuned");

  /** Reduction heuristics of the CDCL solver. */
  public static final Kind<ReductionProvider> REDUCTION =
      new Kind<>("reduction", ReductionProvider.class, "tuned");

  /** Simplifiers. */
  public static final Kind<Simplifier> SIMPLIFIER =
      new Kind<>("simplifier", Simplifier.class, "standard");

  /** Constraints given as code. None is used unless it is chosen, so the default is empty. */
  public static final Kind<TheoryProvider> THEORY = new Kind<>("theory", TheoryProvider.class, "");

  /** Searchers for a model beside the other solvers. */
  public static final Kind<SearcherProvider> SEARCHER =
      new Kind<>("searcher", SearcherProvider.class, "walk");

  /** Counters of models. */
  public static final Kind<CounterProvider> COUNTER =
      new Kind<>("counter", CounterProvider.class, "components");

  /** Lookahead solvers. */
  public static final Kind<LookaheadProvider> LOOKAHEAD =
      new Kind<>("lookahead", LookaheadProvider.class, "standard");

  /** Split heuristics. */
  public static final Kind<SplitProvider> SPLIT = new Kind<>("split", SplitProvider.class, "auto");

  /** Direction heuristics. The race's default is {@code discrepancy-first}. */
  public static final Kind<DirectionProvider> DIRECTION =
      new Kind<>("direction", DirectionProvider.class, "satisfiable-first");

  /** Cutoff heuristics. The race's default is {@code ccc}, and that of mode cc is {@code cc}. */
  public static final Kind<CutoffProvider> CUTOFF =
      new Kind<>("cutoff", CutoffProvider.class, "measured");

  /** Transports for the race's two queues. */
  public static final Kind<QueueTransport> QUEUE =
      new Kind<>("queue", QueueTransport.class, "lock-free");

  /** Conquer strategies. The default of modes cc and ccc is {@code parallel}. */
  public static final Kind<ConquerStrategy> CONQUER =
      new Kind<>("conquer", ConquerStrategy.class, "trials");

  /** Predictors. */
  public static final Kind<PredictorProvider> PREDICTOR =
      new Kind<>("predictor", PredictorProvider.class, "adaptive");

  /** Formats of formula and cube files. */
  public static final Kind<FormulaFormat> FORMAT =
      new Kind<>("format", FormulaFormat.class, "dimacs");

  /** Compressed forms of files. */
  public static final Kind<Compression> COMPRESSION =
      new Kind<>("compression", Compression.class, "gzip");

  /** Encodings of proofs. */
  public static final Kind<ProofFormat> PROOF_FORMAT =
      new Kind<>("proof-format", ProofFormat.class, "binary");

  /** Proof checkers. */
  public static final Kind<ProofChecker> CHECKER =
      new Kind<>("checker", ProofChecker.class, "drat");

  /** Places that keep journals. */
  public static final Kind<JournalProvider> JOURNAL =
      new Kind<>("journal", JournalProvider.class, "folder");

  private final String name;
  private final Class<P> type;
  private final String defaultProvider;

  private Kind(String name, Class<P> type, String defaultProvider) {
    this.name = name;
    this.type = type;
    this.defaultProvider = defaultProvider;
  }

  /** Returns all kinds. */
  public static List<Kind<?>> all() {
    return List.of(
        CDCL,
        BRANCHING,
        PHASE,
        RESTART,
        REDUCTION,
        SIMPLIFIER,
        THEORY,
        SEARCHER,
        COUNTER,
        LOOKAHEAD,
        SPLIT,
        DIRECTION,
        CUTOFF,
        QUEUE,
        CONQUER,
        PREDICTOR,
        FORMAT,
        COMPRESSION,
        PROOF_FORMAT,
        CHECKER,
        JOURNAL);
  }

  static Kind<?> named(String name) {
    for (Kind<?> kind : all()) {
      if (kind.name.equals(name)) {
        return kind;
      }
    }
    throw new IllegalArgumentException(
        "there is no kind of provider called '" + name + "'; the kinds are " + all());
  }

  /** Returns the name that users type, such as {@code cutoff}. */
  public String name() {
    return name;
  }

  /** Returns the service provider interface. */
  public Class<P> type() {
    return type;
  }

  /** Returns the name of the provider that the default mode uses when none is chosen. */
  public String defaultProvider() {
    return defaultProvider;
  }

  @Override
  public String toString() {
    return name;
  }
}

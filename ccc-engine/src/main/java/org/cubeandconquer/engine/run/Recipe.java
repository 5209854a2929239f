package org.cubeandconquer.engine.run;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Maps;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.spi.Ability;
import org.cubeandconquer.api.spi.CdclProvider;
import org.cubeandconquer.api.spi.ConquerStrategy;
import org.cubeandconquer.api.spi.CounterProvider;
import org.cubeandconquer.api.spi.CutoffProvider;
import org.cubeandconquer.api.spi.DirectionProvider;
import org.cubeandconquer.api.spi.JournalProvider;
import org.cubeandconquer.api.spi.LookaheadProvider;
import org.cubeandconquer.api.spi.PredictorProvider;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.api.spi.ProofFormat;
import org.cubeandconquer.api.spi.QueueTransport;
import org.cubeandconquer.api.spi.SearcherProvider;
import org.cubeandconquer.api.spi.Simplifier;
import org.cubeandconquer.api.spi.SplitProvider;
import org.cubeandconquer.api.spi.Verification;
import org.cubeandconquer.predictor.policy.Alternatives;
import org.jspecify.annotations.Nullable;

/**
 * Every part and option of one call, resolved from the mode and the user's choices. Nothing that
 * reads it can tell a part that was named from a default.
 *
 * @param heuristicNames gives {@link org.cubeandconquer.api.spi.ConquerJob#heuristics}
 * @param splitVariables the only variables that may be split on, or null for all
 * @param enumerates whether all models are wanted
 * @param proving the parts whose steps a proof or a check must hear of
 */
public record Recipe(
    Part<Simplifier> simplifier,
    Part<CdclProvider> cdcl,
    Supplier<Map<String, String>> heuristicNames,
    @Nullable RunTheory theory,
    Part<LookaheadProvider> lookahead,
    Part<SplitProvider> split,
    Function<Splitting, Cuts> cuts,
    Part<QueueTransport> queue,
    Part<ConquerStrategy> strategy,
    Part<PredictorProvider> predictor,
    Optional<Part<SearcherProvider>> searcher,
    Optional<Part<CounterProvider>> counter,
    Route route,
    Variants variants,
    Storage storage,
    @Nullable BitSet splitVariables,
    boolean enumerates,
    List<Part<?>> proving,
    long seed) {

  private static final Pattern OF_LOOKAHEAD = Pattern.compile("lookahead|split|direction");

  /** Which half of a cube comes first, and where splitting stops. */
  public record Cuts(Part<DirectionProvider> direction, Part<CutoffProvider> cutoff) {}

  /**
   * The way that a mode takes through the parts.
   *
   * @param opens whether CDCL may try a small formula before anything is set up
   * @param phase what the search is announced as
   * @param ahead how cubes are made, if they are made ahead of conquering
   * @param conquers whether a strategy gets the cubes of a formula
   * @param searchesGivenCubes whether the predictor has a say on given cubes, as on a formula
   */
  public record Route(
      boolean opens, Phase phase, Splitting ahead, boolean conquers, boolean searchesGivenCubes) {}

  /**
   * The recipes that depart from this one by some choices, as a {@link Candidate} has them.
   *
   * @param tunes whether the tuner may look for one at all
   * @param searching gives one to go on with
   * @param replaying gives one to measure, whose parts do not count as used
   */
  public record Variants(
      boolean tunes,
      Supplier<Alternatives> alternatives,
      Function<Map<String, String>, Recipe> searching,
      Function<Map<String, String>, Recipe> replaying) {}

  /**
   * What keeps and checks a run's steps.
   *
   * @param proofFormatNamed gives the format that a journal was begun with
   * @param verifyWith null if the answer is not to be verified
   * @param keepsTheoryClauses whether somebody takes the axioms of a proof with a theory
   */
  public record Storage(
      Part<JournalProvider> journal,
      Part<ProofFormat> proofFormat,
      Function<String, Part<ProofFormat>> proofFormatNamed,
      Part<ProofChecker> checker,
      @Nullable VerifyWith verifyWith,
      boolean keepsTheoryClauses) {

    /** Returns the check of a formula's refutation, or null if none is asked for. */
    public @Nullable Verification newVerification(Formula formula, Limits limits) {
      return verifyWith == null
          ? null
          : checker.provider().verify(formula, verifyWith.outside(), limits, checker.context());
    }
  }

  /** Returns the recipe that departs from this one by some choices. */
  public Recipe with(Map<String, String> choices) {
    return choices.isEmpty() ? this : variants.searching.apply(choices);
  }

  /** Returns those of some choices that concern CDCL, and not lookahead or how it splits. */
  public static Map<String, String> ofCdcl(Map<String, String> choices) {
    return Maps.filterKeys(choices, key -> !OF_LOOKAHEAD.matcher(key).lookingAt());
  }

  public @Nullable VerifyWith verifyWith() {
    return storage.verifyWith;
  }

  /** Returns whether every step must go to an outside checker. */
  public boolean hasOutsideChecker() {
    return storage.verifyWith != null && !storage.verifyWith.outside().isEmpty();
  }

  public boolean isSplittable(int variable) {
    return splitVariables == null || splitVariables.get(variable);
  }

  /** Returns whether any model of the clauses will do, so that a simplifier may drop others. */
  public boolean takesAnyModel() {
    return theory == null && !enumerates;
  }

  /** Returns a new set of the variables that a simplifier must leave alone. */
  public BitSet frozen() {
    BitSet frozen = observed();
    if (splitVariables != null) {
      frozen.or(splitVariables);
    }
    return frozen;
  }

  /** Returns a new set of the theory's variables. */
  public BitSet observed() {
    return theory == null ? new BitSet() : theory.observed();
  }

  /** Returns how many variables a model has: a theory may add to those of the formula. */
  public int variables(Formula formula) {
    return Math.max(formula.variables(), observed().length() - 1);
  }

  /** Refuses a part that is missing or, if there is to be a proof, cannot log one. */
  public void require(boolean proof) {
    checkArgument(
        !proof || theory == null || storage.keepsTheoryClauses,
        "a proof rests on the theory's clauses; ask for those too, with --theory-clauses or"
            + " CccBuilder.theoryClauses");
    for (Part<?> part : proving) {
      checkArgument(
          logsProofs(part) || !proof,
          "the %s provider '%s' cannot log a proof; choose another, or ask for no proof",
          part.kind(),
          part.provider().name());
    }
  }

  /** Refuses a part that would leave steps unchecked, if the answer is to be verified. */
  public void requireVerifiable() {
    for (Part<?> part : verifyWith() == null ? List.<Part<?>>of() : proving) {
      checkArgument(
          logsProofs(part)
              || (part.provider() instanceof ConquerStrategy own
                  && own.givesProofs(part.context())),
          "the %s provider '%s' gives no proofs, so its answers cannot be verified; %s",
          part.kind(),
          part.provider().name(),
          part.provider() instanceof ConquerStrategy
              ? "choose another, or if it runs a program, put {proof} into its command, where the"
                  + " solver writes DRAT or LRAT"
              : "choose another, or do not verify");
    }
  }

  private static boolean logsProofs(Part<?> part) {
    return part.provider().abilities().contains(Ability.PROOFS);
  }
}

package org.cubeandconquer.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.function.Function;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Reconstruction;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofFormat;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.api.spi.Simplifier;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Run;
import org.jspecify.annotations.Nullable;

/** The steps that every call shares: simplifying on the way in, and checking on the way out. */
final class Call {
  final Settings settings;
  final Run run;
  private Reconstruction reconstruction = Reconstruction.of(Formula.of());

  Call(Settings settings, Limits limits) {
    this(settings, limits, null);
  }

  private Call(Settings settings, Limits limits, ProofFormat.@Nullable Writer proof) {
    this.settings = settings;
    run = new Run(settings, limits, proof);
  }

  /** Makes a call whose steps are logged to a stream. */
  static Outcome proving(
      Settings settings, Limits limits, OutputStream out, Function<Call, Outcome> body)
      throws IOException {
    Part<ProofFormat> format = settings.part(Kind.PROOF_FORMAT);
    try {
      ProofFormat.Writer proof = format.provider().write(out, format.context());
      Outcome outcome = body.apply(new Call(settings, limits, proof));
      proof.finish();
      return outcome;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Refuses, before any work, a solver that is missing or cannot log the proof. */
  void require(Kind<?>... kinds) {
    for (Kind<?> kind : kinds) {
      settings.require(kind, run.isProving());
    }
  }

  /** Simplifies a formula. If that refutes it, the run is over. */
  Simplification simplify(Formula formula, BitSet frozen, boolean mayAddVariables) {
    run.announcer().phase(Phase.SIMPLIFY);
    long start = System.nanoTime();
    Part<Simplifier> simplifier = settings.simplifier();
    ProofLog log = run.newLog();
    Context context = simplifier.context().withProof(log);
    Simplification simplified =
        simplifier
            .provider()
            .simplify(formula, frozen, mayAddVariables, run.capped(run.limits()), context);
    log.publish();
    reconstruction = simplified.reconstruction();
    run.ledger().add(simplified.statistics());
    run.ledger().book(Phase.SIMPLIFY, start);
    if (simplified.formula().clauses() == 1 && simplified.formula().size(0) == 0) {
      run.refuted(log);
    }
    return simplified;
  }

  Outcome outcome(Formula original) {
    return outcome(original, original.variables());
  }

  /**
   * Returns the outcome, with a model extended and checked against the clauses as they were given.
   */
  Outcome outcome(Formula original, int variables) {
    Result result = run.result();
    if (result instanceof Result.Satisfiable satisfiable) {
      Model model = reconstruction.extend(satisfiable.model()).resized(variables);
      OptionalInt falsified = original.firstFalsified(model);
      if (falsified.isPresent()) {
        throw new SolverException(
            "a solver gave a model that falsifies clause "
                + (falsified.getAsInt() + 1)
                + "; this is a fault in the solver or in a plugin");
      }
      result = new Result.Satisfiable(model);
    }
    return new Outcome(result, run.ledger().statistics(), run.ledger().times());
  }
}

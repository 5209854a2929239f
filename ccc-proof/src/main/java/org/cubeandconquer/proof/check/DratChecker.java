package org.cubeandconquer.proof.check;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.cubeandconquer.api.Budget;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.internal.CertifyingChecker;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Verification;
import org.cubeandconquer.proof.limit.Meter;
import org.cubeandconquer.proof.limit.Stopped;
import org.cubeandconquer.proof.pieces.OutsideChecker;
import org.cubeandconquer.proof.pieces.Pieces;
import org.cubeandconquer.proof.read.FormatGuess;
import org.cubeandconquer.proof.read.ProofReader;
import org.cubeandconquer.proof.read.ProofSource;
import org.cubeandconquer.proof.read.Reading;
import org.cubeandconquer.proof.verify.Derivation;
import org.cubeandconquer.proof.verify.ForeignProofs;
import org.cubeandconquer.proof.verify.Recorder;
import org.cubeandconquer.proof.verify.Verifier;
import org.jspecify.annotations.Nullable;

/** The provider of all checks: of DRAT, SR and LRAT proofs, and of a run while it goes on. */
public final class DratChecker implements CertifyingChecker {
  /** The default makes files of about 20 MB, beside which a checker's start costs little. */
  static final Option<Integer> PIECE_SIZE =
      Option.integer(
          "piece-size",
          4_000_000,
          1,
          500_000_000,
          "The literals and hints at which a piece goes to an outside checker.");

  /** The default is some ten seconds of search, so that starting afresh costs little. */
  static final Option<Integer> JOB_PIECE_SIZE =
      Option.integer(
          "job-piece-size",
          40_000_000,
          1,
          500_000_000,
          "The literals and hints from which a job looks for a place to end a piece.");

  /** A piece may grow to twice its size, at 4 bytes each, and then fills a third of the heap. */
  private static final int HEAP_PER_HINT = 24;

  static final Option<String> FORMAT =
      Option.text(
          "format",
          "auto",
          "The proof that is read: drat, sr, lrat, or auto for its content to tell.");

  /** For {@link java.util.ServiceLoader}. */
  public DratChecker() {}

  @Override
  public String name() {
    return "drat";
  }

  @Override
  public String description() {
    return "Checks DRAT, SR and LRAT, binary or text, and can write a core and LRAT.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(PIECE_SIZE, JOB_PIECE_SIZE, FORMAT);
  }

  @Override
  public Verdict check(
      Formula formula,
      InputStream proof,
      @Nullable OutputStream lrat,
      Limits limits,
      Context context)
      throws IOException {
    List<Reading> named = Reading.named(context.get(FORMAT));
    Meter meter = Meter.of(limits.start());
    try {
      ProofSource source = new ProofSource(proof, meter);
      return new WholeProof(formula, source, lrat, context.threads(), meter)
          .check(named.isEmpty() ? FormatGuess.of(source, formula.clauses()) : named);
    } catch (Stopped e) {
      return new NotVerified(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public Verification verify(
      Formula formula, List<String> outside, Limits limits, Context context) {
    Budget budget = limits.start();
    Pieces pieces =
        outside.isEmpty()
            ? null
            : new Pieces(
                new OutsideChecker(outside, budget), context.get(PIECE_SIZE), Meter.of(budget));
    ForeignProofs.Checker whole =
        (piece, proof, readings, lrat, meter) ->
            new WholeProof(piece, proof, lrat, 1, meter).check(readings);
    // Who sets no limit does not expect to be stopped, and may never ask flush() whether it was.
    Meter meter = limits == Limits.NONE ? Meter.endless() : Meter.of(budget);
    return new Verifier(formula, pieces, new ForeignProofs(whole, pieces), meter);
  }

  @Override
  public Verdict checkSteps(
      Formula from, InputStream steps, Formula to, Limits limits, Context context)
      throws IOException {
    Meter meter = Meter.of(limits.start());
    try {
      return new Derivation(from, meter)
          .leadsTo(to, ProofReader.open(new ProofSource(steps, meter)));
    } catch (Stopped e) {
      return new NotVerified(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public Recording record(Formula formula, Context context) {
    long fits = Runtime.getRuntime().maxMemory() / context.threads() / HEAP_PER_HINT;
    return new Recorder(formula, Math.min(fits, context.get(JOB_PIECE_SIZE)));
  }
}

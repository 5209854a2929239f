package org.cubeandconquer.proof.check;

import java.io.OutputStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.internal.HintedFormat;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Verification;
import org.cubeandconquer.proof.limit.Meter;
import org.cubeandconquer.proof.pieces.LratStream;
import org.cubeandconquer.proof.verify.Verifier;

/** Textual LRAT, written during the search by a check that finds each lemma's hints. */
public final class LratFormat implements HintedFormat {
  /** For {@link java.util.ServiceLoader}. */
  public LratFormat() {}

  @Override
  public String name() {
    return "lrat";
  }

  @Override
  public String description() {
    return "LRAT as text, for cake_lpr and Lean: each step has its hints.";
  }

  @Override
  public Writer write(OutputStream out, Context context) {
    throw new IllegalArgumentException(
        "LRAT is written only by a search with no journal, theory or outside checker: ask for"
            + " DRAT, which 'ccc check --lrat' converts, or for a job's certificate");
  }

  @Override
  public Verification writeHinted(
      Formula formula, OutputStream out, Limits limits, Context context) {
    return new Verifier(formula, new LratStream(formula, out), null, Meter.of(limits.start()));
  }
}

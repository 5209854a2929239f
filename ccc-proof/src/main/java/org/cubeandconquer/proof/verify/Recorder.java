package org.cubeandconquer.proof.verify;

import java.io.IOException;
import java.io.OutputStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.internal.CertifyingChecker;
import org.cubeandconquer.api.spi.Verification;
import org.cubeandconquer.proof.limit.Meter;
import org.cubeandconquer.proof.pieces.KeptSteps;
import org.jspecify.annotations.Nullable;

/** A verifier whose steps are kept. No limit stops it, since its solver heeds those. */
public final class Recorder implements CertifyingChecker.Recording {
  private final KeptSteps steps;
  private final Verifier verifier;
  private final long budget;

  /** Takes, as {@code budget}, the ints that the steps of one piece should fill. */
  public Recorder(Formula formula, long budget) {
    this.budget = budget;
    steps = new KeptSteps(formula.clauses());
    verifier = new Verifier(formula, steps, null, Meter.endless());
  }

  @Override
  public Verification verification() {
    return verifier;
  }

  @Override
  public double fullness() {
    return (double) steps.size() / budget;
  }

  @Override
  public Formula write(Cube cube, Verification.@Nullable Lemma negation, OutputStream lrat)
      throws IOException {
    // It throws if any step was refused.
    verifier.flush();
    if (negation == null) {
      return steps.write(cube, null, lrat);
    }
    verifier.requireRefuted(cube, negation);
    return steps.write(cube, ((Checked) negation).step, lrat);
  }
}

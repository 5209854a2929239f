package org.cubeandconquer.api.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.api.spi.Verification;
import org.jspecify.annotations.Nullable;

/** A checker that can make and check the parts of a job's certificate. */
public interface CertifyingChecker extends ProofChecker {
  /**
   * Returns a checker as one of these.
   *
   * @throws IllegalArgumentException if it is none
   */
  static CertifyingChecker of(ProofChecker checker) {
    if (checker instanceof CertifyingChecker certifying) {
      return certifying;
    }
    throw new IllegalArgumentException(
        "the checker '" + checker.name() + "' can neither make nor check a job's certificate");
  }

  /**
   * Checks that DRAT or SR steps lead from one formula to another, so that the first has no model
   * unless the second has one. Every step is checked. The stream stays open.
   */
  Verdict checkSteps(Formula from, InputStream steps, Formula to, Limits limits, Context context)
      throws IOException;

  /** Begins to check a run on one thread, and to keep its steps in memory. */
  Recording record(Formula formula, Context context);

  /** A check that keeps its steps, all of which follow by unit propagation. */
  interface Recording {
    /** Returns the check. A clause that it is told to recall is an axiom. */
    Verification verification();

    /** Returns how much it holds: 1 is what one piece should. */
    double fullness();

    /**
     * Writes binary LRAT that refutes the formula, followed by a cube's literals as unit clauses,
     * followed by some axioms. The stream stays open.
     *
     * @param negation the cube's; null if the empty clause has been proved
     * @return those axioms
     */
    Formula write(Cube cube, Verification.@Nullable Lemma negation, OutputStream lrat)
        throws IOException;
  }
}

package org.cubeandconquer.api.spi;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Statistics;
import org.jspecify.annotations.Nullable;

/** Checks a proof that a formula is unsatisfiable. */
public interface ProofChecker extends Provider {
  /**
   * Checks a proof. The streams stay open.
   *
   * @param proof the proof's plain bytes. A checker that must guess their format may read them
   *     again. The built-in one can always do that with a {@link java.io.FileInputStream} of a
   *     file, or a stream whose marks last, and otherwise for 16 MB.
   * @param lrat receives a trimmed LRAT proof if this one is verified; null if none is wanted
   * @throws InputException if the bytes are no proof at all
   */
  Verdict check(
      Formula formula,
      InputStream proof,
      @Nullable OutputStream lrat,
      Limits limits,
      Context context)
      throws IOException;

  /**
   * Begins to check a run on a formula while it goes on.
   *
   * @param outside a program and its arguments that must accept each piece too, with {@code
   *     {formula}} and {@code {proof}} for a DIMACS and an LRAT file; empty if there is none
   * @param limits stop the checks, and the wait for that program
   * @throws IllegalArgumentException if this checker takes only whole proofs
   */
  default Verification verify(
      Formula formula, List<String> outside, Limits limits, Context context) {
    throw new IllegalArgumentException(
        "the checker '" + name() + "' takes only whole proofs, and cannot verify a run");
  }

  /** What a check found. */
  sealed interface Verdict {}

  /**
   * The proof refutes the formula.
   *
   * @param core the formula's clauses that the proof needs
   * @param statistics what was checked, under names that start with {@code check.}
   */
  record Verified(Formula core, Statistics statistics) implements Verdict {}

  /**
   * The proof does not refute the formula, or a limit stopped the check.
   *
   * @param explanation one line that says why, naming the lemma if one failed
   */
  record NotVerified(String explanation) implements Verdict {}
}

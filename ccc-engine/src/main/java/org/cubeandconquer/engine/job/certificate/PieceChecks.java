package org.cubeandconquer.engine.job.certificate;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.api.spi.Verification;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.solvers.Solvers;

/** What is asked of one piece, by whoever checks it. */
public final class PieceChecks {
  private PieceChecks() {}

  /** Returns the formula that a piece refutes: the job's, its cube as units, and its axioms. */
  public static Formula formula(Formula simplified, Cube cube, Formula axioms) {
    return Formula.builder().addAll(Solvers.withUnits(simplified, cube)).addAll(axioms).build();
  }

  /**
   * Has a proof checked by our checker and by an outside one, and returns false at a limit.
   *
   * @throws SolverException if either refuses it
   */
  public static boolean isAccepted(
      Part<ProofChecker> checker,
      List<String> command,
      Formula piece,
      InputStream lrat,
      Limits limits)
      throws IOException {
    Verification check = checker.provider().verify(piece, command, limits, checker.context());
    check.requireRefuted(Cube.EMPTY, check.refute(Cube.EMPTY, lrat));
    return check.flush();
  }
}

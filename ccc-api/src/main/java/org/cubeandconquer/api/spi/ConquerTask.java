package org.cubeandconquer.api.spi;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;

/** One cube in one worker's hands. The engine implements it, and later releases may add methods. */
public interface ConquerTask {
  /** Returns the cube. */
  Cube cube();

  /** Returns the cube's estimated part of the whole search, from 0 to 1. */
  default double share() {
    return Math.scalb(1.0, -cube().size());
  }

  /** Returns whether the cube still needs solving: it is not refuted and the run is not over. */
  boolean isOpen();

  /**
   * Runs the worker's own CDCL solver on the cube, and reports the answer. The solver keeps what it
   * learns from one cube to the next.
   *
   * @return whether the cube needs no more solving; false if one of the limits was reached
   */
  boolean solve(Limits limits);

  /** Returns the work on this cube: that of {@link #solve}, and what {@link #spent} reported. */
  long work();

  /**
   * Has lookahead split the cube. The parts are this worker's next cubes, unless an idle one takes
   * them.
   *
   * @return whether the cube is out of this worker's hands; false if it cannot be split
   */
  boolean split();

  /**
   * Splits the cube as a lookahead solver of the strategy's own found, and releases it.
   *
   * @return the positive and the negative half, both in this worker's hands; or nothing if the cube
   *     is settled, released or another worker's
   * @throws IllegalArgumentException if the cube has the variable already
   */
  List<ConquerTask> split(Finding.Split split);

  /**
   * Reports what a solver of the strategy's own spent on the cube. It counts towards the run's
   * limits and figures, and steers the cutoff. Call it before reporting what came of the cube.
   */
  void spent(long work, Duration time);

  /** Reports that a solver of the strategy's own refuted the cube. The engine takes it on trust. */
  default void refuted() {
    refuted(cube());
  }

  /**
   * Reports the same with the failed assumptions: literals of the cube that have no model by
   * themselves. The shortest cube on the way here that has them all is closed.
   */
  void refuted(Cube failed);

  /**
   * Reports a refutation with its proof, which a run that is verified checks at once.
   *
   * @param proof DRAT or LRAT, for the job's formula followed by the cube's literals as unit
   *     clauses
   */
  default void refutedBy(InputStream proof) throws IOException {
    refuted();
  }

  /**
   * Reports a refutation that a verifying {@code BatchSolver} has checked, on any machine. A run
   * that is verified trusts the strategy in this, unless it has an outside checker.
   */
  default void refutedAndVerified() {
    refuted();
  }

  /**
   * Reports a model of the job's formula that a solver of the strategy's own found. If a theory
   * rejects it, the worker's own CDCL solver settles the cube before this returns.
   */
  void satisfied(Model model);

  /** Takes the cube out of this worker's hands. If it is still open, it goes back. */
  void release();
}

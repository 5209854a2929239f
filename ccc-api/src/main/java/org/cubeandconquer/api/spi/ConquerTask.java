package org.cubeandconquer.api.spi;

import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;

/** One cube in one worker's hands. The engine implements it, and later releases may add methods. */
public interface ConquerTask {
  /** Returns the cube. */
  Cube cube();

  /** Returns whether the cube still needs solving: it is not refuted and the run is not over. */
  boolean isOpen();

  /**
   * Runs the worker's own CDCL solver on the cube, and reports the answer. The solver keeps what it
   * learns from one cube to the next.
   *
   * @return whether the cube needs no more solving; false if one of the limits was reached
   */
  boolean solve(Limits limits);

  /** Returns the work that {@link #solve} has done on this cube. */
  long work();

  /**
   * Has lookahead split the cube. The parts are this worker's next cubes, unless an idle one takes
   * them.
   *
   * @return whether the cube is out of this worker's hands; false if it cannot be split
   */
  boolean split();

  /** Reports that a solver of the strategy's own refuted the cube. The engine takes it on trust. */
  void refuted();

  /** Reports a model of the job's formula that a solver of the strategy's own found. */
  void satisfied(Model model);
}

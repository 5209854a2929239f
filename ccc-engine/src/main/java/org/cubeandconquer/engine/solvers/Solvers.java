package org.cubeandconquer.engine.solvers;

import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.SolverException;

/** What holds for both kinds of solver. */
public final class Solvers {
  /** The least that a call is charged, so that clocks advance whatever a provider reports. */
  static final long WORK_OF_A_CALL = 100;

  private Solvers() {}

  /** Returns a model, or fails the run if it lies outside the cube that was asked about. */
  public static Model inCube(Model model, Cube cube, String finder) {
    if (!model.satisfies(cube)) {
      throw new SolverException("the " + finder + " gave a model outside the cube " + cube);
    }
    return model;
  }
}

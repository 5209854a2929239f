package org.cubeandconquer.engine.solvers;

import java.util.HashSet;
import java.util.Set;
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

  /** Returns the size of the shortest prefix of a cube that has all the failed assumptions. */
  public static int prefixWith(Cube failed, Cube cube, String solver) {
    if (failed.isEmpty()) {
      return 0;
    }
    Set<Integer> missing = new HashSet<>();
    for (int i = 0; i < failed.size(); i++) {
      missing.add(failed.literal(i));
    }
    for (int i = 0; i < cube.size(); i++) {
      if (missing.remove(cube.literal(i)) && missing.isEmpty()) {
        return i + 1;
      }
    }
    throw new SolverException(
        "the " + solver + " blamed " + missing + ", which it was not to assume");
  }
}

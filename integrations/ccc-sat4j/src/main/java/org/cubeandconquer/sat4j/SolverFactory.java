package org.cubeandconquer.sat4j;

import org.cubeandconquer.sat4j.solver.CccSolver;
import org.sat4j.core.ASolverFactory;
import org.sat4j.specs.ISolver;

/** Makes solvers, as Sat4j's {@code org.sat4j.minisat.SolverFactory} does. */
public final class SolverFactory extends ASolverFactory<ISolver> {
  private static final long serialVersionUID = 1;

  private SolverFactory() {}

  /** Returns a factory, for code that takes one as an object. */
  public static SolverFactory instance() {
    return new SolverFactory();
  }

  /** Returns a solver without constraints. */
  public static ISolver newDefault() {
    return new CccSolver();
  }

  /** Returns the same kind of solver as {@link #newDefault}, which suits small problems too. */
  public static ISolver newLight() {
    return newDefault();
  }

  @Override
  public ISolver defaultSolver() {
    return newDefault();
  }

  @Override
  public ISolver lightSolver() {
    return newLight();
  }
}

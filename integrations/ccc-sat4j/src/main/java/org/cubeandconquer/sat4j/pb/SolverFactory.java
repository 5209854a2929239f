package org.cubeandconquer.sat4j.pb;

import org.cubeandconquer.sat4j.solver.CccPbSolver;
import org.sat4j.core.ASolverFactory;
import org.sat4j.pb.IPBSolver;
import org.sat4j.pb.OptToPBSATAdapter;
import org.sat4j.pb.PseudoOptDecorator;

/**
 * Makes solvers of pseudo-Boolean constraints, as Sat4j's {@code org.sat4j.pb.SolverFactory} does.
 */
public final class SolverFactory extends ASolverFactory<IPBSolver> {
  private static final long serialVersionUID = 1;

  private SolverFactory() {}

  /** Returns a factory, for code that takes one as an object. */
  public static SolverFactory instance() {
    return new SolverFactory();
  }

  /** Returns a solver without constraints. Sat4j's decorators make an optimiser of it. */
  public static IPBSolver newDefault() {
    return new CccPbSolver();
  }

  /** Returns the same kind of solver as {@link #newDefault}, which suits small problems too. */
  public static IPBSolver newLight() {
    return newDefault();
  }

  /** Returns a solver whose model is the best that it finds before its timeout. */
  public static IPBSolver newDefaultOptimizer() {
    return new OptToPBSATAdapter(new PseudoOptDecorator(newDefault()));
  }

  /** Returns {@link #newDefaultOptimizer}, under the name that Eclipse's p2 asks for. */
  public static IPBSolver newEclipseP2() {
    return newDefaultOptimizer();
  }

  @Override
  public IPBSolver defaultSolver() {
    return newDefault();
  }

  @Override
  public IPBSolver lightSolver() {
    return newLight();
  }
}

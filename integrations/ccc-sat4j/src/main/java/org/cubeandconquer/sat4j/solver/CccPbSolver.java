package org.cubeandconquer.sat4j.solver;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.Vec;
import org.sat4j.pb.IPBSolver;
import org.sat4j.pb.ObjectiveFunction;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.IVec;
import org.sat4j.specs.IVecInt;

/** Sat4j's {@link IPBSolver}. {@link Improver} says how it optimises. */
public final class CccPbSolver extends CccSolver implements IPBSolver {
  private static final long serialVersionUID = 1;

  private @Nullable ObjectiveFunction objective;
  private transient @Nullable Improver improver;

  /** Makes a solver without constraints. */
  public CccPbSolver() {}

  @Override
  public IConstr addPseudoBoolean(
      IVecInt literals, IVec<BigInteger> weights, boolean atLeast, BigInteger degree)
      throws ContradictionException {
    return atLeast ? addAtLeast(literals, weights, degree) : addAtMost(literals, weights, degree);
  }

  @Override
  public IConstr addAtMost(IVecInt literals, IVecInt weights, int degree)
      throws ContradictionException {
    return addAtMost(literals, wide(weights), BigInteger.valueOf(degree));
  }

  @Override
  public IConstr addAtMost(IVecInt literals, IVec<BigInteger> weights, BigInteger degree)
      throws ContradictionException {
    return add(Linear.atMost(use(literals, weights), weights::get, degree));
  }

  @Override
  public IConstr addAtLeast(IVecInt literals, IVecInt weights, int degree)
      throws ContradictionException {
    return addAtLeast(literals, wide(weights), BigInteger.valueOf(degree));
  }

  @Override
  public IConstr addAtLeast(IVecInt literals, IVec<BigInteger> weights, BigInteger degree)
      throws ContradictionException {
    return add(Linear.atLeast(use(literals, weights), weights::get, degree));
  }

  @Override
  public IConstr addExactly(IVecInt literals, IVecInt weights, int sum)
      throws ContradictionException {
    return addExactly(literals, wide(weights), BigInteger.valueOf(sum));
  }

  @Override
  public IConstr addExactly(IVecInt literals, IVec<BigInteger> weights, BigInteger sum)
      throws ContradictionException {
    return addExactly(use(literals, weights), weights::get, sum);
  }

  @Override
  public void setObjectiveFunction(@Nullable ObjectiveFunction objective) {
    if (objective != null) {
      use(objective.getVars(), objective.getCoeffs());
    }
    this.objective = objective;
  }

  @Override
  public @Nullable ObjectiveFunction getObjectiveFunction() {
    return objective;
  }

  @Override
  public void reset() {
    super.reset();
    improver = null;
  }

  @Override
  Answer solve(int[] assumptions) {
    // A caller may add to an objective after it has set it.
    setObjectiveFunction(objective);
    if (constraints.last() instanceof Linear bound && asksForBetter(bound, assumptions)) {
      improver = improver == null ? new Improver(constraints) : improver;
      Answer answer = improver.solve(bound, assumptions, timeout, search());
      return answer == null ? super.solve(assumptions) : answer;
    }
    improver = null;
    return super.solve(assumptions);
  }

  @Override
  void remove(Constraint constraint) {
    super.remove(constraint);
    if (improver != null) {
      improver.noteRemoved(constraint);
    }
  }

  /** Returns whether a constraint is a bound on the objective, and rules the last model out. */
  private boolean asksForBetter(Linear bound, int[] assumptions) {
    return objective != null
        && model != null
        && !bound.holdsIn(model::satisfies)
        && IntStream.of(assumptions).allMatch(model::satisfies)
        && bound.hasSumOf(
            Linear.atMost(
                pool.use(objective.getVars()), objective.getCoeffs()::get, BigInteger.ZERO));
  }

  private int[] use(IVecInt literals, IVec<BigInteger> weights) {
    if (literals.size() != weights.size()) {
      throw new IllegalArgumentException(
          literals.size() + " literals have " + weights.size() + " weights");
    }
    return pool.use(literals);
  }

  private static IVec<BigInteger> wide(IVecInt weights) {
    IVec<BigInteger> wide = new Vec<>(weights.size());
    for (int i = 0; i < weights.size(); i++) {
      wide.push(BigInteger.valueOf(weights.get(i)));
    }
    return wide;
  }
}

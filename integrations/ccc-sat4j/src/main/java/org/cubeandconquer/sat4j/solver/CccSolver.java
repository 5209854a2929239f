package org.cubeandconquer.sat4j.solver;

import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Statistics;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.ConstrGroup;
import org.sat4j.core.VecInt;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.IVec;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.TimeoutException;

/** Sat4j's {@link ISolver}. It needs none of Sat4j's pseudo-Boolean classes. */
public class CccSolver extends Sidelines {
  private static final long serialVersionUID = 1;

  /** Sat4j's names of counts, and ours. */
  private static final Map<String, String> COUNTS =
      Map.of(
          "conflicts", Statistics.CONFLICTS,
          "decisions", "cdcl.decisions",
          "propagations", "cdcl.propagations",
          "starts", "cdcl.restarts");

  final Timeout timeout = new Timeout();
  Pool pool = new Pool();
  Constraints constraints = new Constraints();

  /** Null unless the last call found a model. */
  transient @Nullable LastModel model;

  private transient @Nullable Cube failed;
  private transient @Nullable Search search;

  /** Makes a solver without constraints. */
  public CccSolver() {}

  @Override
  public int newVar(int count) {
    return pool.declare(count);
  }

  @Override
  @SuppressWarnings("deprecation")
  public int newVar() {
    return pool.nextFree(true);
  }

  @Override
  public int nextFreeVarId(boolean reserve) {
    return pool.nextFree(reserve);
  }

  @Override
  public void registerLiteral(int literal) {
    pool.use(new VecInt(1, literal));
  }

  @Override
  public int nVars() {
    return pool.visible();
  }

  @Override
  public int realNumberOfVariables() {
    return pool.largest();
  }

  @Override
  public int nConstraints() {
    return constraints.size();
  }

  @Override
  public IConstr addClause(IVecInt literals) throws ContradictionException {
    return add(new Clause(pool.use(literals)));
  }

  @Override
  public void addAllClauses(IVec<IVecInt> clauses) throws ContradictionException {
    for (int i = 0; i < clauses.size(); i++) {
      addClause(clauses.get(i));
    }
  }

  @Override
  public IConstr addBlockingClause(IVecInt literals) throws ContradictionException {
    return addClause(literals);
  }

  @Override
  public IConstr discardCurrentModel() throws ContradictionException {
    return addClause(createBlockingClauseForCurrentModel());
  }

  @Override
  public IVecInt createBlockingClauseForCurrentModel() {
    return new VecInt(Cube.of(model()).negation());
  }

  @Override
  public IConstr addAtMost(IVecInt literals, int degree) throws ContradictionException {
    return add(Linear.atMost(pool.use(literals), i -> BigInteger.ONE, BigInteger.valueOf(degree)));
  }

  @Override
  public IConstr addAtLeast(IVecInt literals, int degree) throws ContradictionException {
    return add(Linear.atLeast(pool.use(literals), i -> BigInteger.ONE, BigInteger.valueOf(degree)));
  }

  @Override
  public IConstr addExactly(IVecInt literals, int count) throws ContradictionException {
    return addExactly(pool.use(literals), i -> BigInteger.ONE, BigInteger.valueOf(count));
  }

  @Override
  public IConstr addParity(IVecInt literals, boolean even) {
    try {
      return add(new Parity(pool.use(literals), even));
    } catch (ContradictionException e) {
      throw new AssertionError("a parity is left to the search", e);
    }
  }

  @Override
  public boolean removeConstr(@Nullable IConstr handle) {
    if (handle == null) {
      throw new IllegalArgumentException("removeConstr needs a constraint, and got null");
    } else if (handle instanceof ConstrGroup group) {
      group.removeFrom(this);
    } else if (handle instanceof Constraint constraint && constraint.removed) {
      // Sat4j's optimiser removes a bound twice if the one after it was a contradiction.
      return false;
    } else {
      remove(constraints.own(handle));
    }
    return true;
  }

  @Override
  public boolean removeSubsumedConstr(@Nullable IConstr handle) {
    if (handle instanceof Constraint one && !one.removed && one != constraints.last()) {
      throw new IllegalArgumentException("removeSubsumedConstr takes only the newest constraint");
    }
    return removeConstr(handle);
  }

  @Override
  public void clearLearntClauses() {
    search().forgetLearned();
  }

  @Override
  public void reset() {
    pool = new Pool();
    constraints = new Constraints();
    search = null;
    model = null;
    failed = null;
    timeout.expire();
  }

  @Override
  public boolean isSatisfiable() throws TimeoutException {
    return isSatisfiable(VecInt.EMPTY, false);
  }

  @Override
  public boolean isSatisfiable(boolean global) throws TimeoutException {
    return isSatisfiable(VecInt.EMPTY, global);
  }

  @Override
  public boolean isSatisfiable(IVecInt assumptions) throws TimeoutException {
    return isSatisfiable(assumptions, false);
  }

  @Override
  public boolean isSatisfiable(IVecInt assumptions, boolean global) throws TimeoutException {
    int[] assumed = pool.use(assumptions);
    timeout.begin(global);
    Answer answer = solve(assumed);
    model =
        answer instanceof Answer.Found found
            ? new LastModel(found.isTrue(), assumed, pool, constraints)
            : null;
    failed =
        answer instanceof Answer.Refuted refuted && assumed.length > 0 ? refuted.failed() : null;
    if (answer instanceof Answer.TimedOut) {
      timeout.expire();
      throw new TimeoutException("the timeout expired");
    }
    return model != null;
  }

  @Override
  public int @Nullable [] findModel() throws TimeoutException {
    return findModel(VecInt.EMPTY);
  }

  @Override
  public int @Nullable [] findModel(IVecInt assumptions) throws TimeoutException {
    return isSatisfiable(assumptions) ? model() : null;
  }

  @Override
  public int[] model() {
    return lastModel("model").literals(pool.visible());
  }

  @Override
  public boolean model(int variable) {
    if (variable < 1 || variable > pool.largest()) {
      throw new IllegalArgumentException("the solver has no variable " + variable);
    }
    return lastModel("model").satisfies(variable);
  }

  @Override
  public int[] modelWithInternalVariables() {
    return lastModel("modelWithInternalVariables").literals(pool.largest());
  }

  @Override
  public int[] primeImplicant() {
    return lastModel("primeImplicant").implicant().literals();
  }

  @Override
  public boolean primeImplicant(int literal) {
    return lastModel("primeImplicant").implicant().has(literal);
  }

  @Override
  public @Nullable IVecInt unsatExplanation() {
    return failed == null ? null : new VecInt(failed.toArray());
  }

  @Override
  public void setTimeout(int seconds) {
    timeout.setMillis(seconds * 1000L);
  }

  @Override
  public void setTimeoutMs(long millis) {
    timeout.setMillis(millis);
  }

  @Override
  public void setTimeoutOnConflicts(int count) {
    timeout.setConflicts(count);
  }

  @Override
  public int getTimeout() {
    return timeout.get();
  }

  @Override
  public long getTimeoutMs() {
    return timeout.millis();
  }

  @Override
  public void expireTimeout() {
    timeout.expire();
  }

  @Override
  public Map<String, Number> getStat() {
    Map<String, Long> ours = search().statistics().asMap();
    Map<String, Number> counts = new TreeMap<>();
    COUNTS.forEach((name, own) -> counts.put(name, ours.getOrDefault(own, 0L)));
    return counts;
  }

  Answer solve(int[] assumptions) {
    return search().solve(assumptions, timeout);
  }

  void remove(Constraint constraint) {
    constraints.remove(constraint);
    search().noteRemoved(constraint);
  }

  final Constraint add(Constraint constraint) throws ContradictionException {
    constraints.add(constraint);
    return constraint;
  }

  /** Adds both bounds or, if it throws, neither. */
  final IConstr addExactly(int[] literals, IntFunction<BigInteger> weights, BigInteger sum)
      throws ContradictionException {
    Constraint upper = add(Linear.atMost(literals, weights, sum));
    ConstrGroup both = new ConstrGroup();
    both.add(upper);
    try {
      both.add(add(Linear.atLeast(literals, weights, sum)));
    } catch (ContradictionException e) {
      remove(upper);
      throw e;
    }
    return both;
  }

  final Search search() {
    if (search == null) {
      search = new Search(constraints, pool);
    }
    return search;
  }

  private LastModel lastModel(String method) {
    if (model == null) {
      throw new UnsupportedOperationException(method + " needs a call that has found a model");
    }
    return model;
  }
}

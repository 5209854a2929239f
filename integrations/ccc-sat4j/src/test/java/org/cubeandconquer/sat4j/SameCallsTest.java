package org.cubeandconquer.sat4j;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.sat4j.pb.IPBSolver;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.TimeoutException;

/** Makes the same seeded calls on Sat4j and on CCC. Brute force judges all answers. */
class SameCallsTest {
  private static final int VARIABLES = 9;

  private IPBSolver ours;
  private IPBSolver theirs;

  /** Whether weights may be beyond a long, on which Sat4j is not always right. */
  private boolean wide;

  private final List<Demand> demands = new ArrayList<>();
  private final List<IConstr> handles = new ArrayList<>();

  @Test
  void constraintsComeAndGo() {
    Trials.run(
        60,
        random -> {
          ours = org.cubeandconquer.sat4j.pb.SolverFactory.newDefault();
          ours.newVar(VARIABLES);
          wide = random.nextInt(3) == 0;
          demands.clear();
          handles.clear();
          renewTheirs();
          for (int step = 0; step < 40; step++) {
            if (!demands.isEmpty() && random.nextInt(3) == 0) {
              remove(random.nextBoolean() ? demands.size() - 1 : random.nextInt(demands.size()));
            } else {
              add(Demand.random(VARIABLES, wide, random));
            }
            if (random.nextBoolean()) {
              ask(Demand.literals(random.nextInt(4), VARIABLES, random));
            }
          }
        });
  }

  @Test
  void thePoolOfVariablesAndContradictionsAreTheSame() {
    Trials.run(
        200,
        random -> {
          List<ISolver> both =
              List.of(SolverFactory.newDefault(), org.sat4j.minisat.SolverFactory.newDefault());
          int declared = random.nextInt(12);
          both.forEach(solver -> solver.newVar(declared));
          for (int step = 0; step < 12; step++) {
            int[] clause = Demand.literals(random.nextInt(3), 4 + step, random);
            boolean reserve = random.nextInt(4) == 0;
            assertEquals(
                observe(both.get(1), clause, reserve), observe(both.get(0), clause, reserve));
          }
          assertEquals(namedByModels(both.get(1)), namedByModels(both.get(0)));
        });
  }

  private static List<Object> observe(ISolver solver, int[] clause, boolean reserve) {
    boolean contradicts = false;
    try {
      solver.addClause(Demand.vector(clause));
    } catch (ContradictionException e) {
      contradicts = true;
    }
    return List.of(
        contradicts, solver.nextFreeVarId(reserve), solver.nVars(), solver.realNumberOfVariables());
  }

  private static List<List<Integer>> namedByModels(ISolver solver) throws TimeoutException {
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    return solver.isSatisfiable()
        ? Stream.of(solver.model(), solver.modelWithInternalVariables())
            .map(model -> IntStream.of(model).map(Math::abs).boxed().toList())
            .toList()
        : List.of();
  }

  private void add(Demand demand) throws ContradictionException {
    demands.add(demand);
    try {
      handles.add(demand.call().addTo(ours));
    } catch (ContradictionException e) {
      assertEquals(List.of(), Demand.models(VARIABLES, demands));
      demands.remove(demands.size() - 1);
      return;
    }
    addToTheirs(demand);
  }

  private void addToTheirs(Demand demand) {
    try {
      if (theirs != null) {
        demand.call().addTo(theirs);
      }
    } catch (ContradictionException e) {
      // It sees some contradictions that are none, so only brute force judges from here on.
      theirs = null;
    }
  }

  private void remove(int index) {
    assertTrue(ours.removeConstr(handles.remove(index)));
    demands.remove(index);
    renewTheirs();
  }

  /** Sat4j cannot remove a unit, nor what a unit has changed. */
  private void renewTheirs() {
    theirs = org.sat4j.pb.SolverFactory.newDefault();
    theirs.setTimeoutOnConflicts(Integer.MAX_VALUE);
    theirs.newVar(VARIABLES);
    demands.forEach(this::addToTheirs);
  }

  private void ask(int[] assumptions) throws TimeoutException {
    boolean satisfiable = ours.isSatisfiable(Demand.vector(assumptions));
    List<IntPredicate> models = Demand.models(VARIABLES, demands);
    assertEquals(extensions(assumptions, models) > 0, satisfiable);
    if (!wide && theirs != null) {
      assertEquals(theirs.isSatisfiable(Demand.vector(assumptions)), satisfiable);
    }
    if (satisfiable) {
      int[] model = ours.model();
      assertTrue(IntStream.of(model).allMatch(l -> ours.model(Math.abs(l)) == (l > 0)));
      assertTrue(IntStream.of(assumptions).allMatch(Cube.of(model)::contains));
      assertTrue(implies(model, models));
      checkImplicant(Cube.of(model), Cube.of(assumptions), models);
    } else if (assumptions.length == 0) {
      assertNull(ours.unsatExplanation());
    } else {
      IVecInt blamed = ours.unsatExplanation();
      int[] core = Arrays.copyOf(blamed.toArray(), blamed.size());
      assertTrue(IntStream.of(core).allMatch(Cube.of(assumptions)::contains));
      assertEquals(0, extensions(core, models));
    }
  }

  private void checkImplicant(Cube model, Cube assumptions, List<IntPredicate> models) {
    int[] implicant = ours.primeImplicant();
    assertTrue(implies(implicant, models));
    assertTrue(IntStream.of(assumptions.toArray()).allMatch(ours::primeImplicant));
    for (int literal : implicant) {
      assertTrue(model.contains(literal) && ours.primeImplicant(literal));
      assertFalse(ours.primeImplicant(-literal));
      int[] others = IntStream.of(implicant).filter(other -> other != literal).toArray();
      assertTrue(assumptions.contains(literal) || !implies(others, models));
    }
  }

  private static boolean implies(int[] literals, List<IntPredicate> models) {
    return extensions(literals, models) == 1 << (VARIABLES - literals.length);
  }

  private static long extensions(int[] literals, List<IntPredicate> models) {
    return models.stream().filter(isTrue -> IntStream.of(literals).allMatch(isTrue)).count();
  }
}

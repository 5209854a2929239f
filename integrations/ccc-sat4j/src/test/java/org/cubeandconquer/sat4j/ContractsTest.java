package org.cubeandconquer.sat4j;

import static org.cubeandconquer.sat4j.Demand.vector;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.sat4j.core.Vec;
import org.sat4j.pb.IPBSolver;
import org.sat4j.pb.ObjectiveFunction;
import org.sat4j.pb.OptToPBSATAdapter;
import org.sat4j.specs.Constr;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;
import org.sat4j.specs.UnitClauseConsumer;
import org.sat4j.specs.UnitClauseProvider;

/** What callers lean on besides answers: timeouts, refusals, and the cost of removing. */
class ContractsTest {
  private final IPBSolver solver = org.cubeandconquer.sat4j.pb.SolverFactory.newDefault();

  @Test
  void aTimeoutThrowsAndLeavesTheSolverUsable() throws Exception {
    add(endless(), solver);
    solver.setTimeoutOnConflicts(50);
    for (long spent : new long[] {50, 100}) {
      assertThrows(TimeoutException.class, solver::isSatisfiable);
      assertEquals(spent, solver.getStat().get("conflicts"));
    }
    assertThrows(UnsupportedOperationException.class, solver::model);
    solver.setTimeoutMs(20);
    assertEquals(20, solver.getTimeoutMs());
    assertThrows(TimeoutException.class, solver::isSatisfiable);
    solver.setTimeout(1000);
    assertFalse(solver.isSatisfiable(vector(1, -1)));
  }

  @Test
  void globalCallsShareOneTimeout() throws Exception {
    Formula formula = Formulas.uniform(3, 100, 400, new Random(1));
    add(formula, solver);
    solver.setTimeoutOnConflicts(2000);
    Random random = new Random(2);
    assertThrows(
        TimeoutException.class,
        () -> {
          for (int call = 0; call < 100_000; call++) {
            solver.isSatisfiable(vector(Demand.literals(6, 100, random)), true);
          }
        });
    assertEquals(2000L, solver.getStat().get("conflicts"));
  }

  @Test
  void anotherThreadCanExpireARunningCallAndNoLaterOne() throws Exception {
    add(endless(), solver);
    whileExpiring(solver, () -> assertThrows(TimeoutException.class, solver::isSatisfiable));
    assertFalse(solver.isSatisfiable(vector(1, -1)));
  }

  @Test
  void anOptimiserThatIsStoppedKeepsItsBestAndDoesNotCallItOptimal() throws Exception {
    OptToPBSATAdapter best =
        (OptToPBSATAdapter) org.cubeandconquer.sat4j.pb.SolverFactory.newDefaultOptimizer();
    Formula formula = endless();
    int[] violated = IntStream.range(0, formula.clauses()).map(i -> 1000 + i).toArray();
    for (int i = 0; i < violated.length; i++) {
      best.addClause(vector(formula.clause(i)).push(violated[i]));
    }
    best.setObjectiveFunction(
        new ObjectiveFunction(vector(violated), new Vec<>(violated.length, BigInteger.ONE)));
    best.setTimeoutOnConflicts(100);
    assertTrue(best.isSatisfiable());
    assertFalse(best.isOptimal());
    long cost = IntStream.of(violated).filter(best::model).count();
    assertEquals(cost, best.getCurrentObjectiveValue().longValue());
  }

  @Test
  void anInterruptIsKeptAndNotHeeded() throws Exception {
    solver.addClause(vector(1, 2));
    Thread.currentThread().interrupt();
    try {
      assertTrue(solver.isSatisfiable());
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void removingConstraintsOneByOneSeldomStartsOver() throws Exception {
    List<IConstr> handles = new ArrayList<>();
    add(Formulas.pigeonhole(6), solver);
    for (int variable = 100; variable < 356; variable++) {
      handles.add(solver.addClause(vector(variable, variable + 1)));
    }
    assertFalse(solver.isSatisfiable());
    long first = solver.getStat().get("conflicts").longValue();
    Collections.reverse(handles);
    for (IConstr handle : handles) {
      solver.removeConstr(handle);
      assertFalse(solver.isSatisfiable());
    }
    assertTrue(solver.getStat().get("conflicts").longValue() < 30 * first);
  }

  @Test
  void aModelOutlastsLaterChanges() throws Exception {
    IConstr unit = solver.addClause(vector(2));
    assertTrue(solver.isSatisfiable());
    solver.removeConstr(unit);
    solver.addClause(vector(-2));
    solver.addClause(vector(1, 3));
    assertArrayEquals(new int[] {2}, solver.model());
    assertFalse(solver.model(3));
    assertFalse(solver.removeConstr(unit));
    IConstr foreign = SolverFactory.newDefault().addClause(vector(2));
    assertThrows(NoSuchElementException.class, () -> solver.removeConstr(foreign));
  }

  @Test
  void variablesAreFalseWithoutAReason() throws Exception {
    solver.addClause(vector(-1, 2, 3));
    solver.addAtMost(vector(4, 5), 2);
    solver.registerLiteral(6);
    assertArrayEquals(new int[] {-1, -2, -3, -4, -5, -6}, solver.findModel());
  }

  @Test
  void aParityHoldsUntilItIsRemoved() throws Exception {
    IConstr even = solver.addParity(vector(1, -2, 3), true);
    solver.addParity(vector(3, 4), false);
    assertArrayEquals(new int[] {1, 2, 3, -4}, solver.findModel(vector(1, 2)));
    assertEquals(4, solver.primeImplicant().length);
    assertNull(solver.findModel(vector(1, 2, -3)));
    solver.removeConstr(even);
    assertArrayEquals(new int[] {1, 2, -3, 4}, solver.findModel(vector(1, 2, -3)));
  }

  @Test
  void itCanBeSerialisedAndReset() throws Exception {
    solver.addExactly(vector(1, 2, 3), 1);
    assertTrue(solver.isSatisfiable());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(solver);
    }
    solver.reset();
    assertArrayEquals(new int[] {1, 2}, solver.findModel(vector(1, 2)));
    ISolver copy =
        (ISolver) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    copy.addClause(vector(2));
    assertArrayEquals(new int[] {-1, 2, -3}, copy.findModel());
  }

  @Test
  void whatItCannotHonourNamesItself() {
    Map<String, Executable> refused =
        Map.of(
            "addConstr", () -> solver.addConstr(Constr.TAUTOLOGY),
            "setSearchListener", () -> solver.setSearchListener(null),
            "getSearchListener", solver::getSearchListener,
            "setUnitClauseProvider", () -> solver.setUnitClauseProvider(UnitClauseProvider.VOID),
            "setUnitClauseConsumer", () -> solver.setUnitClauseConsumer(UnitClauseConsumer.VOID),
            "getOriginInModel", () -> solver.getOriginInModel(1));
    refused.forEach(
        (name, call) ->
            assertTrue(
                assertThrows(UnsupportedOperationException.class, call)
                    .getMessage()
                    .contains(name)));
  }

  private static void whileExpiring(ISolver solver, Runnable call) throws InterruptedException {
    ScheduledExecutorService other = Executors.newSingleThreadScheduledExecutor();
    try {
      var unused = other.scheduleAtFixedRate(solver::expireTimeout, 20, 20, TimeUnit.MILLISECONDS);
      call.run();
    } finally {
      other.shutdownNow();
      assertTrue(other.awaitTermination(1, TimeUnit.MINUTES));
    }
  }

  private static Formula endless() {
    return Formulas.uniform(3, 900, 4500, new Random(1));
  }

  private static void add(Formula formula, ISolver solver) throws ContradictionException {
    for (int i = 0; i < formula.clauses(); i++) {
      solver.addClause(vector(formula.clause(i)));
    }
  }
}

package org.cubeandconquer.alloy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import edu.mit.csail.sdg.alloy4.A4Reporter;
import edu.mit.csail.sdg.alloy4.Util;
import edu.mit.csail.sdg.ast.Command;
import edu.mit.csail.sdg.parser.CompModule;
import edu.mit.csail.sdg.parser.CompUtil;
import edu.mit.csail.sdg.translator.A4Options;
import edu.mit.csail.sdg.translator.A4Solution;
import edu.mit.csail.sdg.translator.TranslateAlloyToKodkod;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import kodkod.ast.Relation;
import kodkod.engine.DProblemExecutorImpl;
import kodkod.engine.ExtendedSolver;
import kodkod.engine.config.AbstractReporter;
import kodkod.engine.config.ExtendedOptions;
import kodkod.engine.decomp.DProblem;
import kodkod.engine.satlab.SATAbortedException;
import kodkod.engine.satlab.SATFactory;
import kodkod.engine.satlab.SATSolver;
import kodkod.instance.PardinusBounds;
import kodkod.instance.Universe;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"ccc", "ccc.parallel"})
class AlloyTest {
  private final SATFactory factory;

  AlloyTest(String id) {
    factory = SATFactory.get(id);
  }

  @Test
  void passesAlloysOwnCheckAfterTheTripToItsSolvingProcess() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(factory);
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      SATFactory copy = (SATFactory) in.readObject();
      assertEquals(factory, copy);
      assertEquals(null, copy.check());
    }
  }

  @Test
  void solvesInTheApplicationWhichHasAClassLoaderOfItsOwn(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("model.als"), "sig A {} run { some A } run { A != A }");
    Process alloy =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Duser.home=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                "org.alloytools.alloy.core.infra.Alloy",
                "exec",
                "--solver",
                factory.id(),
                "model.als")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(alloy.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, alloy.waitFor(), output);
    assertTrue(output.matches("(?s).* SAT\\b.* UNSAT\\b.*"), output);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "book/chapter2/addressBook2e",
        "book/chapter4/grandpa1",
        "book/chapter6/hotel1",
        "book/chapter6/memory/checkCache",
        "examples/algorithms/peterson",
        "examples/systems/file_system",
        "examples/tutorial/farmer"
      })
  void givesSat4jsVerdictsOnABundledModel(String name) {
    String file = Util.jarPrefix() + "models/" + name + ".als";
    CompModule module = CompUtil.parseEverything_fromFile(A4Reporter.NOP, null, file);
    assertFalse(module.getAllCommands().isEmpty());
    for (Command command : module.getAllCommands()) {
      A4Solution solution = run(module, command, factory);
      assertEquals(
          run(module, command, SATFactory.DEFAULT).satisfiable(),
          solution.satisfiable(),
          command.toString());
      if (solution.satisfiable()) {
        assertEquals(true, solution.eval(module.getAllReachableFacts()), command.toString());
      }
    }
  }

  @Test
  void theNextInstancesAreThe24PermutationsOfFour() {
    CompModule module = parse("sig A { f: one A } run { all a: A | one f.a } for exactly 4 A");
    Set<String> instances = new HashSet<>();
    A4Options options = new A4Options();
    options.solver = factory;
    options.symmetry = 0;
    A4Solution solution = run(module, module.getAllCommands().get(0), options);
    for (; solution.satisfiable(); solution = solution.next()) {
      assertTrue(instances.add(solution.toString()));
    }
    assertEquals(24, instances.size());
  }

  @Test
  void findsATraceOnlyIfItHasStepsEnough() {
    CompModule module =
        parse(
            """
            sig A {} var sig B in A {}
            fact { no B and always lone B' - B }
            run { eventually B = A } for exactly 3 A, 3 steps
            run { eventually B = A } for exactly 3 A, 4 steps
            """);
    assertFalse(run(module, module.getAllCommands().get(0), factory).satisfiable());
    assertTrue(run(module, module.getAllCommands().get(1), factory).satisfiable());
  }

  @Test
  void anInterruptAbortsTheCallAndLeavesNoModel() {
    SATSolver solver = factory.instance();
    Formula formula = Formulas.commutativity(16);
    solver.addVariables(formula.variables());
    assertTrue(solver.solve());
    for (int clause = 0; clause < formula.clauses(); clause++) {
      solver.addClause(formula.clause(clause));
    }
    Thread.currentThread().interrupt();
    try {
      assertThrows(SATAbortedException.class, solver::solve);
    } finally {
      Thread.interrupted();
    }
    assertThrows(IllegalStateException.class, () -> solver.valueOf(1));
  }

  @Test
  @SuppressWarnings("DoNotCall") // Pardinus, too, runs this thread as a plain task.
  void theInterruptedLoserOfTheHybridModeIsNeitherAFailureNorAnAnswer() throws Exception {
    List<String> warnings = new CopyOnWriteArrayList<>();
    ExtendedOptions options = new ExtendedOptions();
    options.setSolver(factory);
    options.setSymmetryBreaking(0);
    options.setRunDecomposed(true);
    options.setReporter(
        new AbstractReporter() {
          @Override
          public void warning(String warning) {
            warnings.add(warning);
          }
        });
    Universe universe = new Universe("a", "b");
    Relation fixed = Relation.unary("fixed");
    Relation rest = Relation.unary("rest");
    PardinusBounds first = new PardinusBounds(universe);
    PardinusBounds second = new PardinusBounds(universe);
    first.bound(fixed, universe.factory().allOf(1));
    second.bound(rest, universe.factory().allOf(1));
    DProblemExecutorImpl<ExtendedSolver> executor =
        new DProblemExecutorImpl<>(
            options.reporter(),
            fixed.one().and(rest.one()),
            new PardinusBounds(first, second),
            new ExtendedSolver(options),
            new ExtendedSolver(options),
            2,
            true);
    Thread.currentThread().interrupt();
    try {
      new DProblem<>(executor).run();
      assertEquals(List.of(), warnings);
      assertFalse(executor.monitor.isAmalgamated(), "its answer was taken");
    } finally {
      assertTrue(Thread.interrupted());
      executor.terminate();
    }
  }

  private static CompModule parse(String model) {
    return CompUtil.parseEverything_fromString(A4Reporter.NOP, model);
  }

  private static A4Solution run(CompModule module, Command command, SATFactory solver) {
    A4Options options = new A4Options();
    options.solver = solver;
    return run(module, command, options);
  }

  private static A4Solution run(CompModule module, Command command, A4Options options) {
    return TranslateAlloyToKodkod.execute_command(
        A4Reporter.NOP, module.getAllReachableSigs(), command, options);
  }
}

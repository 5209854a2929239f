package org.cubeandconquer.sat4j;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.sat4j.core.Vec;
import org.sat4j.opt.MinOneDecorator;
import org.sat4j.pb.IPBSolver;
import org.sat4j.pb.ObjectiveFunction;
import org.sat4j.pb.OptToPBSATAdapter;
import org.sat4j.pb.PseudoOptDecorator;
import org.sat4j.pb.reader.OPBReader2010;
import org.sat4j.pb.tools.DependencyHelper;
import org.sat4j.pb.tools.LexicoHelper;
import org.sat4j.reader.DimacsReader;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.IVecInt;
import org.sat4j.tools.Backbone;
import org.sat4j.tools.ModelIterator;
import org.sat4j.tools.OptToSatAdapter;
import org.sat4j.tools.xplain.Xplain;

/** Runs Sat4j's own decorators on both solvers, and expects the same of them. */
class DecoratorsTest {
  private static final int VARIABLES = 10;

  private interface Use<T> {
    T on(IPBSolver solver, Random random) throws Exception;
  }

  @Test
  void modelIteratorListsTheSameModels() {
    assertSameOnBoth(
        (solver, random) -> {
          ISolver models = new ModelIterator(constrained(solver, 8, random));
          List<String> found = new ArrayList<>();
          while (models.isSatisfiable()) {
            found.add(Arrays.toString(models.model()));
          }
          return found.stream().sorted().toList();
        });
  }

  @Test
  void backboneIsTheSame() {
    assertSameOnBoth(
        (solver, random) -> {
          // Sat4j's own prime implicants fail on other constraints than clauses.
          Cube planted = Cube.of(Demand.literals(VARIABLES, VARIABLES, random));
          for (int i = 0; i < 30; i++) {
            int[] clause = Demand.literals(2 + random.nextInt(2), VARIABLES, random);
            if (IntStream.of(clause).anyMatch(planted::contains)) {
              solver.addClause(Demand.vector(clause));
            }
          }
          IVecInt assumptions =
              Demand.vector(Demand.literals(random.nextInt(3), VARIABLES, random));
          if (!solver.isSatisfiable(assumptions)) {
            return List.of();
          }
          IVecInt backbone = Backbone.instance().compute(solver, assumptions);
          return IntStream.of(backbone.toArray()).limit(backbone.size()).sorted().boxed().toList();
        });
  }

  @Test
  void xplainNamesAMinimalSetOfClauses() {
    Trials.run(
        20,
        random -> {
          Xplain<ISolver> solver = new Xplain<>(SolverFactory.newDefault());
          solver.newVar(VARIABLES);
          List<Demand> all = new ArrayList<>();
          Set<Cube> seen = new HashSet<>();
          while (solver.isSatisfiable()) {
            int[] clause = Demand.literals(1 + random.nextInt(3), VARIABLES, random);
            // Xplain gives a repeated clause no number.
            if (seen.add(Cube.of(IntStream.of(clause).sorted().toArray()))) {
              solver.addClause(Demand.vector(clause));
              all.add(Demand.clause(clause));
            }
          }
          List<Demand> blamed =
              IntStream.of(solver.minimalExplanation()).mapToObj(i -> all.get(i - 1)).toList();
          assertFalse(solver.isSatisfiable());
          assertFalse(solver.explain().isEmpty());
          assertTrue(Demand.models(VARIABLES, blamed).isEmpty());
          for (Demand one : blamed) {
            List<Demand> others = new ArrayList<>(blamed);
            others.remove(one);
            assertFalse(Demand.models(VARIABLES, others).isEmpty());
          }
        });
  }

  @Test
  void theOptimaAreTheSame() {
    assertSameOnBoth(
        (solver, random) -> {
          OptToPBSATAdapter best =
              new OptToPBSATAdapter(new PseudoOptDecorator(constrained(solver, 6, random)));
          int[] terms = Demand.literals(8, VARIABLES, random);
          BigInteger[] weights = Demand.weights(terms.length, false, random);
          best.setObjectiveFunction(
              new ObjectiveFunction(Demand.vector(terms), new Vec<>(weights)));
          int[] assumptions = Demand.literals(random.nextInt(3), VARIABLES, random);
          if (!best.isSatisfiable(Demand.vector(assumptions))) {
            return List.of();
          }
          Cube model = Cube.of(best.model());
          assertTrue(IntStream.of(assumptions).allMatch(model::contains));
          return List.of(best.isOptimal(), Demand.sum(terms, weights, model::contains));
        });
  }

  @Test
  void optimaOfAnyWeightsAreThoseOfBruteForceCallAfterCall() {
    Trials.run(
        30,
        random -> {
          IPBSolver best = org.cubeandconquer.sat4j.pb.SolverFactory.newDefaultOptimizer();
          int[] terms = Demand.literals(VARIABLES, VARIABLES, random);
          BigInteger[] weights = Demand.weights(terms.length, true, random);
          best.setObjectiveFunction(
              new ObjectiveFunction(Demand.vector(terms), new Vec<>(weights)));
          List<Demand> demands = new ArrayList<>();
          for (int call = 0; call < 5; call++) {
            Demand demand = Demand.random(VARIABLES, true, random);
            demands.add(demand);
            List<IntPredicate> models = Demand.models(VARIABLES, demands);
            if (models.isEmpty()) {
              return;
            }
            demand.call().addTo(best);
            int assumed = Demand.literals(1, VARIABLES, random)[0];
            assertEquals(
                models.stream()
                    .filter(model -> model.test(assumed))
                    .map(model -> Demand.sum(terms, weights, model))
                    .min(BigInteger::compareTo),
                Optional.ofNullable(best.findModel(Demand.vector(assumed)))
                    .map(model -> Demand.sum(terms, weights, Cube.of(model)::contains)));
          }
        });
  }

  @Test
  void minOneFindsAsFewTrueVariables() {
    assertSameOnBoth(
        (solver, random) -> {
          ISolver fewest = new OptToSatAdapter(new MinOneDecorator(constrained(solver, 6, random)));
          return fewest.isSatisfiable()
              ? IntStream.of(fewest.model()).filter(l -> l > 0).count()
              : -1;
        });
  }

  @Test
  void lexicoHelperFindsTheSameCosts() {
    assertSameOnBoth(
        (solver, random) -> {
          LexicoHelper<Integer, String> helper = new LexicoHelper<>(solver, false);
          for (int i = 0; i < 25; i++) {
            helper.clause(
                "",
                Arrays.stream(Demand.literals(3, 16, random))
                    .map(Math::abs)
                    .boxed()
                    .toArray(Integer[]::new));
          }
          List<List<Integer>> criteria =
              List.of(
                  IntStream.rangeClosed(1, 10).boxed().toList(),
                  IntStream.rangeClosed(8, 16).boxed().toList());
          criteria.forEach(helper::addCriterion);
          assertTrue(helper.hasASolution());
          Collection<Integer> chosen = helper.getASolution();
          return criteria.stream()
              .map(one -> one.stream().filter(chosen::contains).count())
              .toList();
        });
  }

  @Test
  void dependencyHelperChoosesAndExplains() throws Exception {
    DependencyHelper<String, String> helper =
        new DependencyHelper<>(org.cubeandconquer.sat4j.pb.SolverFactory.newEclipseP2());
    helper.implication("app").implies("old", "new").named("needs a library");
    helper.atMost(1, "old", "new", "fork").named("one library");
    helper.implication("tool").implies("fork").named("needs the fork");
    helper.implication("tool").implies("manual").named("needs a manual");
    helper.addToObjectiveFunction("old", 3);
    helper.addToObjectiveFunction("new", 2);
    assertTrue(helper.hasASolution(List.of("app")));
    assertEquals(Set.of("app", "new"), Set.copyOf(helper.getASolution()));
    assertEquals(BigInteger.TWO, helper.getSolutionCost());
    assertFalse(helper.hasASolution(List.of("app", "tool")));
    assertEquals(Set.of("needs a library", "one library", "needs the fork"), helper.why());
  }

  @Test
  void theReadersFillIt() throws Exception {
    ISolver plain = SolverFactory.newDefault();
    new DimacsReader(plain).parseInstance(text("p cnf 3 3\n1 2 0\n-1 0\n-2 3 0\n"));
    assertArrayEquals(new int[] {-1, 2, 3}, plain.findModel());

    IPBSolver best = org.cubeandconquer.sat4j.pb.SolverFactory.newDefaultOptimizer();
    new OPBReader2010(best)
        .parseInstance(
            text(
                """
                * #variable= 3 #constraint= 2
                min: +4 x1 +3 x2 +2 x3 ;
                +3 x1 +2 x2 +1 x3 >= 3 ;
                +1 x1 +1 x2 = 1 ;
                """));
    assertArrayEquals(new int[] {1, -2, -3}, best.findModel());
  }

  private static InputStream text(String content) {
    return new ByteArrayInputStream(content.getBytes(StandardCharsets.US_ASCII));
  }

  /** Adds demands that have a model together, and uses every variable. */
  private static IPBSolver constrained(IPBSolver solver, int count, Random random)
      throws ContradictionException {
    solver.newVar(VARIABLES);
    IntStream.rangeClosed(1, VARIABLES).forEach(solver::registerLiteral);
    Cube planted = Cube.of(Demand.literals(VARIABLES, VARIABLES, random));
    for (int added = 0; added < count; ) {
      Demand demand = Demand.random(VARIABLES, false, random);
      if (demand.meaning().test(planted::contains)) {
        demand.call().addTo(solver);
        added++;
      }
    }
    return solver;
  }

  private static void assertSameOnBoth(Use<?> use) {
    Trials.run(
        40,
        random -> {
          long seed = random.nextLong();
          IPBSolver theirs = org.sat4j.pb.SolverFactory.newDefault();
          theirs.setTimeoutOnConflicts(Integer.MAX_VALUE);
          assertEquals(
              use.on(theirs, new Random(seed)),
              use.on(org.cubeandconquer.sat4j.pb.SolverFactory.newDefault(), new Random(seed)));
        });
  }
}

package org.cubeandconquer.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Comparators;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.logic.Problem;
import org.cubeandconquer.logic.Sum;
import org.cubeandconquer.optimize.RandomProblems.Cost;
import org.cubeandconquer.optimize.RandomProblems.Rule;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;

/** Holds random series of changes and calls against all assignments. */
class BruteForceTest {
  private static final Comparator<Iterable<Long>> BY_IMPORTANCE =
      Comparators.lexicographical(Comparator.<Long>naturalOrder());

  @Test
  void onAProblem() {
    Trials.run(120, random -> new OnProblem(random).run());
  }

  @Test
  void onACallersSolver() {
    Trials.run(60, random -> new OnSolver(random).run());
  }

  private abstract static class Series {
    final Random random;
    final RandomProblems draws;
    final List<Best> heard = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final Deque<Integer> scopes = new ArrayDeque<>();

    Series(Random random) {
      this.random = random;
      draws = new RandomProblems(random, random.nextInt(3, 11));
    }

    abstract void add(Rule rule);

    abstract void push();

    abstract void pop();

    abstract Best minimize(List<Sum> objectives, int[] assumptions, Limits limits);

    void run() {
      rules.addAll(draws.rules());
      rules.forEach(this::add);
      List<Cost> costs = List.of();
      for (int step = 0; step < 8; step++) {
        change();
        if (step == 0 || random.nextInt(3) == 0) {
          costs = Stream.generate(draws::objective).limit(random.nextInt(1, 4)).toList();
        }
        ask(costs, IntStream.generate(draws::dimacs).limit(random.nextInt(3)).toArray());
      }
    }

    private void change() {
      int choice = random.nextInt(5);
      if (choice == 0) {
        push();
        scopes.push(rules.size());
      }
      if (choice <= 1) {
        rules.add(draws.rule());
        add(rules.get(rules.size() - 1));
      } else if (choice == 2 && !scopes.isEmpty()) {
        pop();
        rules.subList(scopes.pop(), rules.size()).clear();
      }
    }

    private void ask(List<Cost> costs, int[] assumptions) {
      List<Rule> all = new ArrayList<>(rules);
      IntStream.of(assumptions).mapToObj(RandomProblems::literal).forEach(all::add);
      Optional<List<Long>> optimum = draws.optimum(all, costs);
      boolean limited = random.nextInt(4) == 0;
      heard.clear();
      Best best =
          minimize(
              costs.stream().map(Cost::sum).toList(),
              assumptions,
              limited ? Limits.NONE.withWork(random.nextInt(3000)) : Limits.NONE);
      if (!limited || best.stoppedBy().isEmpty()) {
        assertEquals(optimum.isPresent(), best.isOptimal());
        assertEquals(optimum.isEmpty(), best.isUnsatisfiable());
        assertEquals(optimum.orElse(List.of()), best.costs());
        optimum.ifPresent(least -> assertEquals(least, best.lowerBounds()));
      } else {
        assertFalse(best.isOptimal() || best.isUnsatisfiable());
      }
      List<Long> last = List.of();
      for (Best standing : heard) {
        check(standing, all, costs, optimum.orElse(List.of()));
        assertTrue(last.isEmpty() || BY_IMPORTANCE.compare(standing.costs(), last) <= 0);
        last = standing.costs();
      }
      assertEquals(last, best.costs());
      check(best, all, costs, optimum.orElse(List.of()));
    }

    private void check(Best best, List<Rule> all, List<Cost> costs, List<Long> optimum) {
      for (int i = 0; i < optimum.size(); i++) {
        assertTrue(best.lowerBounds().get(i) <= optimum.get(i));
      }
      if (best.hasSolution()) {
        long row = draws.rowOf(best.solution().model());
        assertTrue(all.stream().allMatch(rule -> rule.holds().test(row)));
        assertEquals(costs.stream().map(c -> c.value().applyAsLong(row)).toList(), best.costs());
      }
    }
  }

  private static final class OnProblem extends Series {
    private final Problem problem = draws.problem(List.of());
    private final Optimizer optimizer;

    OnProblem(Random random) {
      super(random);
      Optimizer.Builder builder = Optimizer.builder(problem).listener(heard::add);
      optimizer =
          (random.nextBoolean() ? builder.verifier(IncrementalSolver::create) : builder).build();
    }

    @Override
    void add(Rule rule) {
      if (random.nextInt(4) == 0) {
        problem.require("rule " + random.nextInt(3), rule.expr());
      } else {
        problem.require(rule.expr());
      }
    }

    @Override
    void push() {
      problem.push();
    }

    @Override
    void pop() {
      problem.pop();
    }

    @Override
    Best minimize(List<Sum> objectives, int[] assumptions, Limits limits) {
      return optimizer.minimize(
          objectives,
          IntStream.of(assumptions).mapToObj(a -> RandomProblems.literal(a).expr()).toList(),
          limits);
    }
  }

  private static final class OnSolver extends Series {
    private final IncrementalSolver solver = IncrementalSolver.create();

    OnSolver(Random random) {
      super(random);
      solver.addFormula(draws.declaration());
    }

    @Override
    void add(Rule rule) {
      rule.expr().addTo(solver);
    }

    @Override
    void push() {
      solver.push();
    }

    @Override
    void pop() {
      solver.pop();
    }

    @Override
    Best minimize(List<Sum> objectives, int[] assumptions, Limits limits) {
      return Optimizer.minimize(solver, objectives, Cube.of(assumptions), limits, heard::add);
    }
  }
}

package org.cubeandconquer.jmh.embedding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.testkit.Formulas;

/** The kinds of work. Each makes its questions before the race, and checks the answers after it. */
enum Scenario {
  /** A solver for each of 10,000 random formulas of 50 variables, at the threshold. */
  FRESH {
    @Override
    int[][] questions(int[][] model, Random random) {
      return clauses(Formulas.uniform(3, 50, 10_000 * FRESH_CLAUSES, random));
    }

    @Override
    void answer(String name, int[][] model, int[][] questions, Consumer<int[]> answers) {
      for (int first = 0; first < questions.length; first += FRESH_CLAUSES) {
        int[][] formula = Arrays.copyOfRange(questions, first, first + FRESH_CLAUSES);
        answers.accept(verdict(Contestant.of(name, formula).isSatisfiable()));
      }
    }
  },

  /** 20,000 times: a clause under a new selector, a call that assumes it, and its negation. */
  SELECTORS {
    @Override
    int[][] questions(int[][] model, Random random) {
      return clauses(Formulas.uniform(3, 200, BASE_CLAUSES + 20_000, random));
    }

    @Override
    void answer(String name, int[][] model, int[][] questions, Consumer<int[]> answers) {
      Contestant solver = Contestant.of(name, Arrays.copyOf(questions, BASE_CLAUSES));
      for (int round = BASE_CLAUSES; round < questions.length; round++) {
        int selector = solver.newVariable();
        int[] clause = questions[round];
        solver.add(-selector, clause[0], clause[1], clause[2]);
        answers.accept(verdict(solver.isSatisfiable(selector)));
        solver.add(-selector);
      }
    }
  },

  /** The feature model's backbone. */
  BACKBONE {
    @Override
    int[][] questions(int[][] model, Random random) {
      return new int[0][];
    }

    @Override
    void answer(String name, int[][] model, int[][] questions, Consumer<int[]> answers) {
      int[] backbone = Contestant.of(name, model).backbone();
      Arrays.sort(backbone);
      answers.accept(backbone);
    }
  },

  /** 10,000 calls on the feature model, each under three random literals. */
  ASSUMPTIONS {
    @Override
    int[][] questions(int[][] model, Random random) {
      return clauses(Formulas.uniform(3, variables(model), 10_000, random));
    }

    @Override
    void answer(String name, int[][] model, int[][] questions, Consumer<int[]> answers) {
      Contestant solver = Contestant.of(name, model);
      for (int[] assumptions : questions) {
        answers.accept(verdict(solver.isSatisfiable(assumptions)));
      }
    }
  },

  /** Minimal cores of 500 choices of 100 features, which are not dead and do not go together. */
  CORES {
    @Override
    int[][] questions(int[][] model, Random random) {
      Contestant solver = Contestant.of("ccc", model);
      int[] backbone = solver.backbone();
      Arrays.sort(backbone);
      int variables = variables(model);
      return Stream.generate(() -> Formulas.cube(100, variables, random).toArray())
          .map(cube -> IntStream.of(cube).map(Math::abs))
          .map(features -> features.filter(f -> Arrays.binarySearch(backbone, -f) < 0).toArray())
          .limit(100_000)
          .filter(features -> !solver.isSatisfiable(features))
          .limit(500)
          .toArray(int[][]::new);
    }

    @Override
    void answer(String name, int[][] model, int[][] questions, Consumer<int[]> answers) {
      Contestant solver = Contestant.of(name, model);
      for (int[] features : questions) {
        answers.accept(solver.minimalCore(features));
      }
    }

    /** Minimal cores may differ, so each solver judges the other's. */
    @Override
    boolean agree(int[][] model, int[][] ccc, int[][] sat4j) {
      return ccc.length == sat4j.length
          && areMinimal(ccc, Contestant.of("sat4j", model))
          && areMinimal(sat4j, Contestant.of("ccc", model));
    }
  };

  private static final int FRESH_CLAUSES = 213;

  /** Three for each variable, which leaves many models. */
  private static final int BASE_CLAUSES = 600;

  abstract int[][] questions(int[][] model, Random random);

  /** Does the work that is timed, from making the solver on. */
  abstract void answer(String name, int[][] model, int[][] questions, Consumer<int[]> answers);

  boolean agree(int[][] model, int[][] ccc, int[][] sat4j) {
    return Arrays.deepEquals(ccc, sat4j);
  }

  static int[][] clauses(Formula formula) {
    List<int[]> clauses = new ArrayList<>();
    formula.forEach((clause, size) -> clauses.add(Arrays.copyOf(clause, size)));
    return clauses.toArray(int[][]::new);
  }

  static int variables(int[][] clauses) {
    int largest = 0;
    for (int[] clause : clauses) {
      for (int literal : clause) {
        largest = Math.max(largest, Math.abs(literal));
      }
    }
    return largest;
  }

  private static int[] verdict(boolean satisfiable) {
    return new int[] {satisfiable ? 1 : 0};
  }

  private static boolean areMinimal(int[][] cores, Contestant judge) {
    for (int[] core : cores) {
      if (judge.isSatisfiable(core)) {
        return false;
      }
      for (int literal : core) {
        if (!judge.isSatisfiable(IntStream.of(core).filter(other -> other != literal).toArray())) {
          return false;
        }
      }
    }
    return true;
  }
}

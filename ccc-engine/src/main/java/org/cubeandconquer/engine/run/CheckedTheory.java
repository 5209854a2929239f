package org.cubeandconquer.engine.run;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.cubeandconquer.api.ClauseConsumer;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.spi.Theory;
import org.jspecify.annotations.Nullable;

/** Stands between a solver and a user's theory, and passes on only what keeps the rules. */
final class CheckedTheory implements Theory, Theory.Solver {
  private final String name;
  private final Theory theory;
  private final ClauseConsumer axioms;

  /** In ascending order. */
  private final int[] observed;

  /**
   * For each observed variable: its place among the assigned ones, from 1 and negated if it is
   * false; or 0.
   */
  private final int[] places;

  /**
   * The literals that the last {@link #propagate} implied after a false one. Their reasons may rest
   * on that one, and the solver takes them as plain clauses.
   */
  private final Set<Integer> afterConflict = new HashSet<>();

  private boolean hasConflict;
  private int assigned;

  /** The solver that is calling {@link #propagate} just now. */
  private Theory.@Nullable Solver solver;

  /** Makes a theory by a factory, and hands each of its clauses to {@code axioms}. */
  CheckedTheory(String name, Supplier<Theory> factory, ClauseConsumer axioms) {
    this.name = name;
    this.axioms = axioms;
    try {
      theory = factory.get();
      observed = Arrays.stream(theory.observed()).sorted().distinct().toArray();
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      throw failure(e);
    }
    for (int variable : observed) {
      if (variable < 1 || variable > Formula.MAX_VARIABLE) {
        throw fault("observes " + variable + ", which is no variable");
      }
    }
    places = new int[observed.length];
  }

  @Override
  public int[] observed() {
    return observed.clone();
  }

  @Override
  public void assigned(int literal) {
    places[indexOf(literal)] = Integer.signum(literal) * ++assigned;
    run(() -> theory.assigned(literal));
  }

  @Override
  public void unassigned(int literal) {
    places[indexOf(literal)] = 0;
    assigned--;
    run(() -> theory.unassigned(literal));
  }

  @Override
  public void propagate(Theory.Solver caller) {
    solver = caller;
    hasConflict = false;
    afterConflict.clear();
    run(() -> theory.propagate(this));
    solver = null;
  }

  @Override
  public Optional<int[]> check(Assignment assignment) {
    Optional<int[]> objection = call(() -> theory.check(this).map(int[]::clone));
    if (objection.isPresent()) {
      int[] clause = objection.get();
      if (Arrays.stream(clause).anyMatch(literal -> value(literal) > 0)) {
        throw fault("rejected a model with " + Arrays.toString(clause) + ", which it satisfies");
      }
      axioms.accept(clause, clause.length);
    }
    return objection;
  }

  @Override
  public int[] explain(int implied) {
    int[] clause = call(() -> theory.explain(implied).clone());
    int place = value(implied) > 0 ? Math.abs(places[indexOf(implied)]) : Integer.MAX_VALUE;
    boolean isReason = !afterConflict.remove(implied);
    boolean hasIt = false;
    for (int literal : clause) {
      hasIt |= literal == implied;
      boolean wasFalse = value(literal) < 0 && Math.abs(places[indexOf(literal)]) < place;
      if (isReason && literal != implied && !wasFalse) {
        throw noReason(implied, clause, literal + " was not false before it");
      }
    }
    if (!hasIt) {
      throw noReason(implied, clause, "it lacks that literal");
    }
    axioms.accept(clause, clause.length);
    return clause;
  }

  @Override
  public int value(int literal) {
    return Integer.signum(literal) * Integer.signum(places[indexOf(literal)]);
  }

  @Override
  public void addClause(int... literals) {
    Arrays.stream(literals).forEach(this::indexOf);
    caller().addClause(literals);
    axioms.accept(literals, literals.length);
  }

  @Override
  public void imply(int literal) {
    int value = value(literal);
    if (hasConflict && value <= 0) {
      afterConflict.add(literal);
    }
    hasConflict |= value < 0;
    caller().imply(literal);
  }

  private Theory.Solver caller() {
    if (solver == null) {
      throw fault("added a clause or implied a literal outside propagate");
    }
    return solver;
  }

  /** Returns the index of a literal's variable among the observed ones, or throws. */
  private int indexOf(int literal) {
    int variable = Math.abs(literal);
    // Most theories observe the variables from 1 on, which spares the search.
    boolean inPlace =
        variable > 0 && variable <= observed.length && observed[variable - 1] == variable;
    int index = inPlace ? variable - 1 : Arrays.binarySearch(observed, variable);
    if (index < 0) {
      throw fault("named " + literal + ", whose variable it does not observe");
    }
    return index;
  }

  private void run(Runnable step) {
    call(
        () -> {
          step.run();
          return true;
        });
  }

  private <T> T call(Supplier<T> step) {
    try {
      return step.get();
    } catch (SolverException e) {
      throw String.valueOf(e.getMessage()).startsWith(subject()) ? e : failure(e);
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      throw failure(e);
    }
  }

  private SolverException noReason(int literal, int[] clause, String why) {
    return fault(
        "explained " + literal + " by " + Arrays.toString(clause) + ", which is no reason: " + why);
  }

  private SolverException fault(String what) {
    return new SolverException(subject() + what);
  }

  private SolverException failure(Throwable cause) {
    return new SolverException(subject() + "failed: " + cause, cause);
  }

  private String subject() {
    return "the theory '" + name + "' ";
  }
}

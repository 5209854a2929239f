package org.cubeandconquer.logic;

import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cubeandconquer.api.Backbone;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.logic.encode.Clauses;
import org.cubeandconquer.logic.encode.Constraints;
import org.cubeandconquer.logic.encode.Numbering;
import org.cubeandconquer.logic.graph.Facade;
import org.cubeandconquer.logic.graph.Facades;
import org.cubeandconquer.logic.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Constraints, and a solver that answers questions about them in the user's names. Constraints may
 * be added between questions, and the solver keeps what it has learned. It belongs to one thread at
 * a time.
 *
 * <pre>{@code
 * try (Problem car = Problem.create()) {
 *   car.require("one engine", Expr.exactly(1, petrol, diesel, electric));
 *   car.require("too heavy", towBar.implies(electric.not()));
 *   car.explain(towBar, electric); // unsatisfiable, and "too heavy" is to blame
 * }
 * }</pre>
 */
public final class Problem extends Facade<Constraints> implements AutoCloseable {
  private @Nullable IncrementalSolver solver;

  /** The clauses that the solver has been given. */
  private int given;

  private Problem(@Nullable IncrementalSolver solver) {
    super(new Constraints(new Numbering()));
    this.solver = solver;
  }

  /** Returns a problem without constraints, for {@link IncrementalSolver#create()}'s solver. */
  public static Problem create() {
    return new Problem(null);
  }

  /**
   * Returns a problem without constraints, for another solver, such as the whole engine. That must
   * have no clauses, and is the problem's from now on.
   */
  public static Problem create(IncrementalSolver solver) {
    return new Problem(checkNotNull(solver));
  }

  /** Requires that an expression holds. */
  public void require(Expr constraint) {
    constraints().require(constraint.node());
  }

  /**
   * Requires that an expression holds, under a label by which a conflict names it. Constraints that
   * share a label are blamed together.
   */
  public void require(String label, Expr constraint) {
    constraints().require(checkNotNull(label), constraint.node());
  }

  /**
   * Requires clauses over {@link Expr#literal}s. All variables that the formula declares become the
   * user's, so a formula without clauses reserves their numbers.
   */
  public void require(Formula clauses) {
    constraints().require(clauses);
  }

  /** Opens a scope. What is required in it holds until its {@link #pop}. Scopes nest. */
  public void push() {
    constraints().push();
  }

  /**
   * Closes the innermost scope, and takes its constraints back.
   *
   * @throws IllegalStateException if no scope is open
   */
  public void pop() {
    constraints().pop();
  }

  /** Looks for a solution in which the assumptions hold. They count for this call alone. */
  public Answer solve(Expr... assumptions) {
    return solve(Arrays.asList(assumptions), Limits.NONE);
  }

  /** Looks for a solution in which the assumptions hold, within limits. */
  public Answer solve(List<Expr> assumptions, Limits limits) {
    Question question = new Question(assumptions);
    return question.answer(solver().solve(question.inScopes(), limits));
  }

  /** Does {@link #explain(List, Limits)} without limits. */
  public Answer explain(Expr... assumptions) {
    return explain(Arrays.asList(assumptions), Limits.NONE);
  }

  /**
   * Solves, and blames no label and no assumption that is not needed: without any one of them, the
   * others have a solution. A smaller conflict may exist elsewhere. The limits count for the whole
   * search.
   */
  public Answer explain(List<Expr> assumptions, Limits limits) {
    Question question = new Question(assumptions);
    Cube scopes = Cube.of(constraints().scopeSelectors());
    IncrementalSolver asked = scopes.isEmpty() ? solver() : new InScopes(solver(), scopes);
    return question.answer(asked.minimalCore(question.blamable(), limits));
  }

  /** Does {@link #backbone(List, Limits)} without limits. */
  public Consequences backbone(Expr... assumptions) {
    return backbone(Arrays.asList(assumptions), Limits.NONE);
  }

  /**
   * Finds the variables that have the same value in every solution under the assumptions. The
   * limits count for the whole search.
   */
  public Consequences backbone(List<Expr> assumptions, Limits limits) {
    Question question = new Question(assumptions);
    @Nullable Node[] variables = numbering().variables();
    Backbone backbone = solver().backbone(question.inScopes(), numbersOf(variables), limits);
    List<Expr> literals = new ArrayList<>();
    for (int literal : backbone.literals().toArray()) {
      Node variable = checkNotNull(variables[Math.abs(literal)]);
      literals.add(new Expr(literal > 0 ? variable : variable.not()));
    }
    return new Consequences(question.answer(backbone.result()), List.copyOf(literals));
  }

  /**
   * Returns every solution under the assumptions, each found as it is read. They differ in the
   * user's variables. Do not change the problem while reading.
   */
  public Stream<Solution> solutions(Expr... assumptions) {
    Question question = new Question(Arrays.asList(assumptions));
    int[] variables = numbersOf(numbering().variables());
    return solver().models(question.inScopes(), variables).stream().map(this::solution);
  }

  /**
   * Returns the clauses of all that is required just now, for any solver. {@link #solution} reads
   * their models. Several of those may be one solution, so count only over the user's variables.
   */
  public Formula formula() {
    Formula clauses = constraints().encoder.clauses.formula();
    int[] selectors = constraints().selectors();
    if (selectors.length == 0) {
      return clauses;
    }
    Formula.Builder builder = Formula.builder().addAll(clauses);
    Arrays.stream(selectors).forEach(builder::add);
    return builder.build();
  }

  /** Returns a model of {@link #formula} in the user's names. It does not check the model. */
  public Solution solution(Model model) {
    return new Solution(numbering(), model.resized(numbering().largest()));
  }

  /**
   * Writes {@link #formula} as DIMACS, after a comment such as {@code c 7 petrol} for each name.
   */
  public void writeDimacs(Appendable out) throws IOException {
    for (Map.Entry<Object, Integer> name : numbering().names()) {
      String oneLine = name.getKey().toString().replaceAll("\\R|\\p{Cntrl}", " ");
      out.append("c " + name.getValue() + " " + oneLine + "\n");
    }
    Formula formula = formula();
    out.append("p cnf " + formula.variables() + " " + formula.clauses() + "\n");
    for (int clause = 0; clause < formula.clauses(); clause++) {
      int[] literals = formula.clause(clause);
      out.append(Ints.join(" ", Arrays.copyOf(literals, literals.length + 1))).append('\n');
    }
  }

  /** Closes the solver. Solutions stay valid. */
  @Override
  public void close() {
    if (solver != null) {
      solver.close();
    }
  }

  private static int[] numbersOf(@Nullable Node[] variables) {
    return IntStream.range(1, variables.length).filter(i -> variables[i] != null).toArray();
  }

  private Constraints constraints() {
    return Facades.inside(this);
  }

  private Numbering numbering() {
    return constraints().encoder.numbering;
  }

  /** Returns the solver, which has all the clauses. A problem that is only optimised needs none. */
  private IncrementalSolver solver() {
    if (solver == null) {
      solver = IncrementalSolver.create();
    }
    given = Clauses.give(constraints().encoder.clauses.formula(), given, solver);
    return solver;
  }

  /** The assumptions of one call, as literals and back. */
  private final class Question {
    private final List<Expr> assumptions;
    private final int[] literals;

    Question(List<Expr> assumptions) {
      this.assumptions = assumptions;
      literals = constraints().encoder.implicants(assumptions.stream().map(Expr::node).toList());
    }

    Cube inScopes() {
      return Cube.of(Ints.concat(constraints().selectors(), literals));
    }

    Cube blamable() {
      return Cube.of(Ints.concat(Ints.toArray(constraints().labels().values()), literals));
    }

    Answer answer(Result result) {
      if (result instanceof Result.Satisfiable found) {
        return new Answer.Satisfiable(solution(found.model()));
      }
      return result instanceof Result.Unsatisfiable refuted
          ? blame(new HashSet<>(Ints.asList(refuted.failed().toArray())))
          : new Answer.Unknown(((Result.Unknown) result).reason());
    }

    private Answer blame(Set<Integer> blamed) {
      List<String> labels = new ArrayList<>();
      for (Map.Entry<String, Integer> label : constraints().labels().entrySet()) {
        if (blamed.contains(label.getValue())) {
          labels.add(label.getKey());
        }
      }
      List<Expr> failed = new ArrayList<>();
      for (int i = 0; i < literals.length; i++) {
        if (blamed.remove(literals[i])) {
          failed.add(assumptions.get(i));
        }
      }
      return new Answer.Unsatisfiable(List.copyOf(labels), List.copyOf(failed));
    }
  }
}

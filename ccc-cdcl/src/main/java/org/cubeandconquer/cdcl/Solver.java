package org.cubeandconquer.cdcl;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Predicate;
import org.cubeandconquer.api.Backbone;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Propagation;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ModelEnumerator;
import org.cubeandconquer.cdcl.constraint.Cardinality;
import org.cubeandconquer.cdcl.constraint.Scopes;

/** The incremental solver: checks what a caller gives it, and hands the core clauses and cubes. */
final class Solver implements IncrementalSolver, ModelEnumerator {
  private final Core core;
  private final Scopes scopes;
  private final boolean logsProof;

  /** The largest of the caller's variables. */
  private int largest;

  Solver(Context context) {
    core = new Core(context);
    largest = core.largestVariable();
    scopes = new Scopes(core::add);
    logsProof = context.proof().enabled();
  }

  @Override
  public int newVariable() {
    if (largest == Formula.MAX_VARIABLE) {
      throw new IllegalStateException("no variable comes after " + largest + ", which is in use");
    }
    return ++largest;
  }

  @Override
  public void addClause(int... literals) {
    scopes.add(declare(Cube.of(literals)));
  }

  @Override
  public void addFormula(Formula formula) {
    largest = Math.max(largest, formula.variables());
    if (scopes.isEmpty()) {
      core.add(formula);
    } else {
      formula.forEach((clause, size) -> scopes.add(Arrays.copyOf(clause, size)));
    }
  }

  @Override
  public void addAtMost(int k, int... literals) {
    addBetween(0, k, literals);
  }

  @Override
  public void addAtLeast(int k, int... literals) {
    addBetween(k, Integer.MAX_VALUE, literals);
  }

  @Override
  public void addExactly(int k, int... literals) {
    addBetween(k, k, literals);
  }

  @Override
  public void push() {
    refuseInProof("a scope");
    scopes.push();
  }

  @Override
  public void pop() {
    scopes.pop();
  }

  @Override
  public void prefer(int... literals) {
    core.prefer(declare(Cube.of(literals)));
  }

  @Override
  public Result solve(Cube assumptions, Limits limits) {
    int[] cube = scopes.selectorsAnd(declare(assumptions));
    return core.solve(cube, limits, largest);
  }

  @Override
  public Optional<Rest> enumerate(
      Cube cube, BitSet variables, Limits limits, Predicate<Model> taker) {
    int[] assumed = scopes.selectorsAnd(declare(cube));
    largest = Math.max(largest, variables.length() - 1);
    return core.enumerate(assumed, variables, limits, largest, taker);
  }

  @Override
  public Result minimalCore(Cube assumptions, Limits limits) {
    int[] assumed = declare(assumptions);
    return questions().minimalCore(assumed, limits);
  }

  @Override
  public Backbone backbone(Cube assumptions, Limits limits) {
    int[] assumed = declare(assumptions);
    return questions().backbone(assumed, null, limits);
  }

  @Override
  public Backbone backbone(Cube assumptions, int[] variables, Limits limits) {
    int[] chosen = declare(Cube.of(variables));
    int[] assumed = declare(assumptions);
    return questions().backbone(assumed, chosen, limits);
  }

  @Override
  public Propagation propagate(int... assumptions) {
    int[] assumed = declare(Cube.of(assumptions));
    return questions().propagate(assumed);
  }

  @Override
  public Formula formula() {
    return questions().formula(false);
  }

  @Override
  public Formula formulaWithLearned() {
    return questions().formula(true);
  }

  @Override
  public void cubeRefuted() {
    core.cubeRefuted();
  }

  @Override
  public void shed() {
    core.shed();
  }

  @Override
  public long work() {
    return core.work();
  }

  @Override
  public Statistics statistics() {
    return core.statistics();
  }

  private Questions questions() {
    return new Questions(core, scopes, largest);
  }

  private void addBetween(int least, int most, int[] literals) {
    if (least < 0 || most < 0) {
      throw new IllegalArgumentException(
          "a bound on true literals is 0 or more, not " + Math.min(least, most));
    }
    refuseInProof("a cardinality constraint");
    new Cardinality(scopes).addBetween(least, most, declare(Cube.of(literals)));
  }

  /** Takes a cube since that has checked its literals, so a bad call has changed nothing. */
  private int[] declare(Cube checked) {
    int[] literals = checked.toArray();
    for (int literal : literals) {
      largest = Math.max(largest, Math.abs(literal));
    }
    return literals;
  }

  private void refuseInProof(String what) {
    if (logsProof) {
      throw new IllegalStateException(
          "a proof cannot speak of " + what + "; add plain clauses, or log no proof");
    }
  }
}

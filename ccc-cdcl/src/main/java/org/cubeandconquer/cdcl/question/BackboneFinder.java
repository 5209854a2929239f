package org.cubeandconquer.cdcl.question;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Backbone;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.cdcl.decide.Preferences;
import org.cubeandconquer.cdcl.search.Search;
import org.cubeandconquer.cdcl.state.FixedValues;
import org.cubeandconquer.cdcl.state.Loader;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * Finds one backbone. For each literal of a first model it wants a model with the opposite, and
 * where there is none, the literal is proved (Janota, Lynce and Marques-Silva, 2015). A search
 * decides the wanted literals first, so that its model has many; the walk looks for more nearby.
 */
public final class BackboneFinder {
  private final Variables variables;
  private final Trail trail;
  private final FixedValues fixed;
  private final Loader loader;
  private final Meter meter;
  private final Preferences preferences;
  private final Calls calls;
  private final ModelWalk walk;

  /** The literals that no model has had, and that are not refuted. The last is tried next. */
  private final IntList wanted = new IntList();

  /** In the user's numbers. */
  private final IntList proved = new IntList();

  /** The variables that are frozen for this question alone. */
  private final IntList borrowed = new IntList();

  /** The literals that the walk's steps have made true. */
  private final BitSet reached = new BitSet();

  /** Where in {@link #wanted} the walk goes on. */
  private int cursor;

  public BackboneFinder(
      Variables variables,
      Trail trail,
      FixedValues fixed,
      Loader loader,
      Meter meter,
      Preferences preferences,
      Calls calls,
      ModelWalk walk) {
    this.variables = variables;
    this.trail = trail;
    this.fixed = fixed;
    this.loader = loader;
    this.meter = meter;
    this.preferences = preferences;
    this.calls = calls;
    this.walk = walk;
  }

  /** Returns the user's variables that the solver knows of. No other can be in a backbone. */
  public int[] known() {
    IntStream inside =
        IntStream.range(0, variables.count())
            .filter(var -> !variables.is(var, Variables.PRIVATE))
            .map(var -> variables.dimacs(2 * var));
    return IntStream.concat(inside, fixed.literals()).toArray();
  }

  /**
   * Finds the backbone after a search under the cube has found a model. The solver must be moved to
   * that cube again before it next searches, as the last one may name a variable that is not
   * frozen.
   */
  public Backbone find(int[] cube, Result.Satisfiable first, int[] chosen) {
    for (int dimacs : cube) {
      walk.held.set(variables.find(dimacs));
    }
    want(first.model(), chosen);
    preferences.leadWith(wanted);
    try {
      Result result = settleAll(cube) ? first : new Result.Unknown(meter.reason());
      return new Backbone(result, byVariable(first.model()));
    } finally {
      preferences.leadWith(null);
      while (!borrowed.isEmpty()) {
        variables.unset(borrowed.pop(), Variables.FROZEN);
      }
    }
  }

  private void want(Model model, int[] chosen) {
    int[] numbers = IntStream.of(chosen).map(Math::abs).sorted().toArray();
    for (int i = numbers.length - 1; i >= 0; i--) {
      int dimacs = model.satisfies(numbers[i]) ? numbers[i] : -numbers[i];
      if (i > 0 && numbers[i - 1] == numbers[i]) {
        continue;
      }
      if (fixed.has(dimacs)) {
        proved.add(dimacs);
      } else if (variables.find(dimacs) != Variables.NONE) {
        int lit = loader.activeLit(dimacs);
        wanted.add(lit ^ 1);
        if (!variables.is(lit >> 1, Variables.FROZEN)) {
          variables.set(lit >> 1, Variables.FROZEN);
          borrowed.add(lit >> 1);
        }
      }
    }
  }

  /** Returns false at a limit. */
  private boolean settleAll(int[] cube) {
    int[] assumed = Arrays.copyOf(cube, cube.length + 1);
    sift(cube.length, lit -> false);
    while (!wanted.isEmpty()) {
      int lit = wanted.get(wanted.size - 1);
      assumed[cube.length] = variables.dimacs(lit);
      long before = meter.work;
      Search.Outcome outcome =
          isFalseBy(cube.length, lit) ? Search.Outcome.CUBE_FAILED : calls.search(assumed);
      if (outcome == Search.Outcome.STOPPED) {
        return false;
      } else if (outcome == Search.Outcome.SATISFIED) {
        useModel(cube.length, meter.work - before);
      } else {
        proved.add(-variables.dimacs(wanted.pop()));
      }
    }
    return true;
  }

  private void useModel(int cubeLevel, long searchWork) {
    int before = wanted.size;
    sift(cubeLevel, lit -> trail.values[lit] > 0);
    if (wanted.isEmpty() || !walk.start(searchWork)) {
      return;
    }
    long workOfEach = searchWork / (before - wanted.size);
    for (int left = wanted.size; left > 0 && walk.mayStep(); left--) {
      cursor = (cursor + 1) % wanted.size;
      if (!reached.get(wanted.get(cursor)) && walk.step(wanted.get(cursor))) {
        for (int i = 0; i < walk.flipped.size; i++) {
          reached.set(walk.flipped.get(i));
        }
        walk.earn(workOfEach);
      }
    }
    sift(cubeLevel, reached::get);
  }

  /** Stops wanting the literals that some model has, and those that the cube has made false. */
  private void sift(int cubeLevel, IntPredicate isInAModel) {
    int size = wanted.size;
    wanted.clear();
    for (int i = 0; i < size; i++) {
      int lit = wanted.get(i);
      if (isFalseBy(cubeLevel, lit)) {
        proved.add(-variables.dimacs(lit));
      } else if (!isInAModel.test(lit)) {
        wanted.add(lit);
      }
    }
  }

  private boolean isFalseBy(int level, int lit) {
    return trail.values[lit] < 0 && trail.level(lit) <= level;
  }

  private Cube byVariable(Model model) {
    IntStream numbers = IntStream.of(proved.toArray()).map(Math::abs).sorted();
    return Cube.of(numbers.map(v -> model.satisfies(v) ? v : -v).toArray());
  }
}

package org.cubeandconquer.cdcl.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.spi.ModelEnumerator;
import org.cubeandconquer.cdcl.decide.Decider;
import org.cubeandconquer.cdcl.state.Loader;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Lists models by backtracking, without blocking clauses (Gebser, Kaufmann and Schaub, "Solution
 * Enumeration for Projected Boolean Search Problems", 2009).
 *
 * <p>The decisions that led to a model join the assumptions, and the last one whose opposite is
 * untried is flipped. After a model with the decisions a, b, c the search goes on under a, b, -c;
 * when that has no more, under a, -b. So it learns only what the formula implies, and holds no more
 * than one path.
 */
public final class Enumerator {
  private final Variables variables;
  private final Trail trail;
  private final Loader loader;
  private final Meter meter;
  private final Assumptions assumptions;
  private final Decider decider;
  private final Search search;
  private final @Nullable PlainDescent plain;
  private final DescentChoice choice = new DescentChoice();

  /** The places among the assumptions whose opposite literal is still to be tried. */
  private final BitSet untried = new BitSet();

  /** The variables that tell models apart: in the user's numbers, and in the solver's. */
  private BitSet chosenNumbers = new BitSet();

  private final BitSet chosen = new BitSet();

  public Enumerator(
      Variables variables,
      Trail trail,
      Loader loader,
      Meter meter,
      Assumptions assumptions,
      Decider decider,
      Search search,
      @Nullable PlainDescent plain) {
    this.variables = variables;
    this.trail = trail;
    this.loader = loader;
    this.meter = meter;
    this.assumptions = assumptions;
    this.decider = decider;
    this.search = search;
    this.plain = plain;
  }

  /** Chooses the variables that tell models apart. The loader must run afterwards. */
  public void choose(BitSet numbers) {
    if (!numbers.equals(chosenNumbers)) {
      chosenNumbers = (BitSet) numbers.clone();
      chosen.clear();
      numbers.stream().forEach(number -> chosen.set(loader.activeLit(number) >> 1));
      chosen.stream().forEach(var -> variables.set(var, Variables.FROZEN));
      if (plain != null) {
        plain.forget();
      }
    }
  }

  /**
   * Goes through the models of the cube, and returns what is left of it.
   *
   * @param taker returns whether it took the model on the trail
   */
  public Optional<ModelEnumerator.Rest> run(BooleanSupplier taker) {
    untried.clear();
    int given = assumptions.size();
    // Nearly all levels are assumed here, so each clause would seem good enough to keep for ever.
    assumptions.dropFloor();
    while (true) {
      boolean isDeadEnd =
          plain != null && choice.isPlain(meter.work) && !plain.descend(chosen, given, untried);
      Search.Outcome outcome = isDeadEnd ? Search.Outcome.CUBE_FAILED : search.run();
      if (outcome == Search.Outcome.SATISFIED && taker.getAsBoolean()) {
        meter.work += trail.size;
        choice.noteModel();
        extendPath();
      } else if (outcome == Search.Outcome.SATISFIED || outcome == Search.Outcome.STOPPED) {
        return Optional.of(rest(given));
      }
      if (outcome == Search.Outcome.REFUTED || untried.isEmpty()) {
        return Optional.empty();
      }
      int place = untried.length() - 1;
      untried.clear(place);
      decider.backtrack(place);
      assumptions.lits.size = place + 1;
      assumptions.lits.data[place] ^= 1;
    }
  }

  /**
   * Adds literals that fix the chosen variables as the model has them. The decisions do so up to
   * the first on another variable; from there on, each chosen literal is needed.
   */
  private void extendPath() {
    IntList path = assumptions.lits;
    int before = path.size;
    while (path.size < trail.level && chosen.get(trail.decision(path.size + 1) >> 1)) {
      path.add(trail.decision(path.size + 1));
    }
    int level = path.size;
    for (int at = trail.end(level); at < trail.size; at++) {
      int lit = trail.lits[at];
      if (chosen.get(lit >> 1) && trail.level(lit) > level) {
        path.add(lit);
      }
    }
    untried.set(before, path.size);
    decider.backtrack(level);
  }

  private ModelEnumerator.Rest rest(int floor) {
    int[] path = new int[assumptions.size() - floor];
    Arrays.setAll(path, i -> variables.dimacs(assumptions.lits.get(floor + i)));
    return new ModelEnumerator.Rest(Cube.of(path), untried.get(floor, assumptions.size()));
  }
}

package org.cubeandconquer.lookahead.exhaust;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.lookahead.path.IntStack;
import org.cubeandconquer.lookahead.path.Lemmas;
import org.cubeandconquer.lookahead.probe.Counts;
import org.cubeandconquer.lookahead.residual.Loader;
import org.cubeandconquer.lookahead.residual.Residual;
import org.cubeandconquer.lookahead.residual.Variables;
import org.cubeandconquer.lookahead.residual.Work;
import org.cubeandconquer.testkit.BruteForce;
import org.cubeandconquer.testkit.CheckedProof;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;

class ExhausterTest {
  private static final int WANTED = 200;

  @Test
  void agreesWithBruteForce() {
    Trials.run(
        1000,
        random -> {
          Formula formula = Formulas.small(random);
          assertEquals(
              BruteForce.satisfiable(formula) ? Exhauster.State.SATISFIED : Exhauster.State.REFUTED,
              search(formula));
        });
  }

  @Test
  void provesWhatManyLanesRefute() {
    Set<Exhauster.State> seen = EnumSet.noneOf(Exhauster.State.class);
    Trials.run(60, random -> seen.add(search(Formulas.medium(random))));
    assertEquals(EnumSet.complementOf(EnumSet.of(Exhauster.State.SEARCHING)), seen);
  }

  @Test
  void propagatesClausesOfEveryWidth() {
    for (int width = 2; width <= 40; width++) {
      // Whichever literal of the wide clause is true, it implies both values of one more variable.
      Formula.Builder builder = Formula.builder().add(IntStream.rangeClosed(1, width).toArray());
      for (int variable = 2; variable <= width; variable++) {
        builder.add(-variable, width + 1).add(-variable, -width - 1);
      }
      Formula oneWayOut = builder.build();
      Formula none = Formula.builder().addAll(oneWayOut).add(-1).build();
      assertEquals(Exhauster.State.SATISFIED, search(oneWayOut));
      assertEquals(Exhauster.State.REFUTED, search(none));
    }
  }

  @Test
  void givesUpOnALargeTree() {
    assertEquals(Exhauster.State.GIVEN_UP, search(Formulas.pigeonhole(14)));
  }

  /** Searches the root, and checks the model or the proof. */
  private static Exhauster.State search(Formula formula) {
    Work work = new Work();
    Variables variables = new Variables();
    Residual residual = new Residual();
    Loader loader = new Loader(formula, variables, residual, work);
    while (!loader.step()) {}
    work.add(Integer.MAX_VALUE);
    CheckedProof proof = new CheckedProof(formula);
    Exhauster exhauster = new Exhauster(WANTED, new Lemmas(proof, variables), new Counts(), work);
    assertTrue(exhauster.begin(residual));
    Exhauster.State state = exhauster.step();
    while (state == Exhauster.State.SEARCHING) {
      state = exhauster.step();
    }
    if (state == Exhauster.State.SATISFIED) {
      BitSet trueVariables = new BitSet();
      IntStack lits = exhauster.model();
      for (int i = 0; i < lits.size(); i++) {
        trueVariables.set(Math.max(0, variables.dimacs(lits.get(i))));
      }
      Model model = Model.of(formula.variables(), trueVariables);
      assertEquals(OptionalInt.empty(), formula.firstFalsified(model));
    } else if (state == Exhauster.State.REFUTED) {
      assertTrue(proof.implies());
    }
    return state;
  }
}

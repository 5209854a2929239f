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
import org.cubeandconquer.lookahead.path.IntArrayStack;
import org.cubeandconquer.lookahead.path.ScopedLemmas;
import org.cubeandconquer.lookahead.probe.Counts;
import org.cubeandconquer.testkit.BruteForce;
import org.cubeandconquer.testkit.CheckedProof;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;

class SubtreeSearchTest {
  private static final int WANTED = 800;

  @Test
  void agreesWithBruteForce() {
    Trials.run(
        1000,
        random -> {
          Formula formula = Formulas.small(random);
          assertEquals(
              BruteForce.satisfiable(formula)
                  ? SubtreeSearch.State.SATISFIED
                  : SubtreeSearch.State.REFUTED,
              search(formula));
        });
  }

  @Test
  void provesWhatManyLanesRefute() {
    Set<SubtreeSearch.State> seen = EnumSet.noneOf(SubtreeSearch.State.class);
    Trials.run(60, random -> seen.add(search(Formulas.medium(random))));
    assertEquals(EnumSet.complementOf(EnumSet.of(SubtreeSearch.State.SEARCHING)), seen);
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
      assertEquals(SubtreeSearch.State.SATISFIED, search(oneWayOut));
      assertEquals(SubtreeSearch.State.REFUTED, search(none));
    }
  }

  @Test
  void givesUpOnALargeTree() {
    assertEquals(SubtreeSearch.State.GIVEN_UP, search(Formulas.pigeonhole(14)));
  }

  /** Searches the root, and checks the model or the proof. */
  private static SubtreeSearch.State search(Formula formula) {
    Root root = new Root(formula);
    root.work.add(Integer.MAX_VALUE);
    CheckedProof proof = new CheckedProof(formula);
    SubtreeSearch subtreeSearch =
        new SubtreeSearch(WANTED, new ScopedLemmas(proof, root.variables), new Counts(), root.work);
    assertTrue(subtreeSearch.begin(root.residual));
    SubtreeSearch.State state = subtreeSearch.step();
    while (state == SubtreeSearch.State.SEARCHING) {
      state = subtreeSearch.step();
    }
    if (state == SubtreeSearch.State.SATISFIED) {
      BitSet trueVariables = new BitSet();
      IntArrayStack lits = subtreeSearch.model();
      for (int i = 0; i < lits.size(); i++) {
        trueVariables.set(Math.max(0, root.variables.dimacs(lits.get(i))));
      }
      Model model = Model.of(formula.variables(), trueVariables);
      assertEquals(OptionalInt.empty(), formula.firstFalsified(model));
    } else if (state == SubtreeSearch.State.REFUTED) {
      assertTrue(proof.implies());
    }
    return state;
  }
}

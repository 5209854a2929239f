package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Reconstruction;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.RunListener;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Simplifier;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.predictor.policy.Tuning;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;

/** What the user names is used, in its order, or a notice says why not. */
class ChoicesTest {
  private static final Formula EASY = Formulas.uniform(3, 90, 420, new Random(1));

  private final List<String> notices = new ArrayList<>();

  private CccBuilder listening(Mode mode) {
    RunListener listener =
        new RunListener() {
          @Override
          public void notice(String sentence) {
            notices.add(sentence);
          }
        };
    return Ccc.builder().mode(mode).threads(1).listener(listener);
  }

  @Test
  void aPartThatTheModeLacksIsReportedWithItsOptions() {
    listening(Mode.CDCL)
        .use(Kind.CUTOFF, "depth")
        .set("cutoff.depth.depth", "3")
        .set("cdcl.standard.phase", "false")
        .use(Kind.FORMAT, "icnf")
        .build()
        .solve(EASY);
    assertEquals(
        List.of(
            "the cutoff provider 'depth' was not used, since this run needed no cutoff provider",
            "the option cutoff.depth.depth was not used, since this run needed no cutoff provider"),
        notices);
  }

  @Test
  void anOptionOfAnotherProviderNamesTheOneThatRan() {
    listening(Mode.CC)
        .set("cutoff.depth.depth", "3")
        .build()
        .cube(Formulas.pigeonhole(7), CubeOptions.DEFAULT, Limits.NONE);
    assertEquals(
        List.of(
            "the option cutoff.depth.depth was not used, since this run's cutoff provider was 'cc'"),
        notices);
  }

  @Test
  void aPartWhoseTurnTheAnswerForestallsIsNotCalledUnused() {
    Outcome outcome =
        listening(Mode.AUTO)
            .use(Kind.SIMPLIFIER, "standard")
            .use(Kind.PREDICTOR, "always")
            .build()
            .solve(EASY);
    assertEquals(Set.of("cdcl"), outcome.times().keySet());

    // The first link refutes it.
    CccBuilder builder = listening(Mode.LOOKAHEAD).use(Kind.SIMPLIFIER, "standard,none");
    builder.build().solve(Formula.of(new int[] {1}, new int[] {-1}));
    assertEquals(
        List.of(
            "the run ended before the predictor provider 'always' had its turn",
            "the run ended before the simplifier provider 'none' had its turn"),
        notices);
  }

  /** Changes nothing, and suggests some values. */
  private record Suggesting(Cube values) implements Simplifier {
    @Override
    public String name() {
      return "suggesting";
    }

    @Override
    public Simplification simplify(
        Formula formula, BitSet frozen, boolean mayAddVariables, Limits limits, Context context) {
      return Simplification.unchanged(formula);
    }

    @Override
    public Simplification simplify(
        Formula formula,
        BitSet frozen,
        boolean mayAddVariables,
        Limits limits,
        Context context,
        Consumer<Cube> phases) {
      phases.accept(values);
      return Simplification.unchanged(formula);
    }
  }

  @Test
  void suggestedValuesAreTriedFirst() {
    Formula formula = Formula.of(new int[] {1, 2, 3, 4});
    CccBuilder builder =
        RandomSetup.plain(Mode.CC, 1).use(Kind.SIMPLIFIER, new Suggesting(Cube.of(-1, 2, -3, 4)));
    builder.tuning = Tuning.DEFAULT;

    assertEquals(
        new Result.Satisfiable(Model.of(-1, 2, -3, 4)), builder.build().solve(formula).result());
  }

  @Test
  void wrongSuggestionsChangeNoAnswer() {
    Trials.run(
        30,
        random -> {
          Formula formula = Formulas.medium(random);
          Cube values = Formulas.cube(formula.variables() / 2, formula.variables(), random);
          CccBuilder builder =
              RandomSetup.builder(Mode.AUTO, random).use(Kind.SIMPLIFIER, new Suggesting(values));
          builder.options.keySet().removeIf(key -> key.startsWith("simplifier."));
          builder.tuning = RandomSetup.tuning(5, 8, 20_000);
          Oracle.assertAnswer(formula, builder.build().solve(formula).result());
        });
  }

  @Test
  void aChainGivesOneModelAndOneProof() {
    Trials.run(
        60,
        random -> {
          CccBuilder builder =
              RandomSetup.builder(Mode.AUTO, random)
                  .use(Kind.SIMPLIFIER, "standard,none,standard")
                  .set("simplifier.standard.addition-gain", "1");
          Oracle.solveChecked(builder, Formulas.medium(random));
        });
  }

  /** Replaces the last variable by a new one, and declares none. */
  private static final class Renaming implements Simplifier {
    @Override
    public String name() {
      return "renaming";
    }

    @Override
    public Simplification simplify(
        Formula formula, BitSet frozen, boolean mayAddVariables, Limits limits, Context context) {
      int old = formula.literal(0, 0);
      int fresh = formula.variables() + 1;
      Formula steps = Formula.of(new int[] {old, -fresh}, new int[] {-old, fresh});
      return new Simplification(
          Formula.of(new int[] {fresh}), Reconstruction.of(steps), Statistics.EMPTY.plus("n", 1));
    }
  }

  @Test
  void theLastLinkIsUndoneFirst() {
    Part<Simplifier> link = Settings.fixed(Kind.SIMPLIFIER, new Renaming());
    Simplification result =
        new SimplifierChain(List.of(link, link))
            .simplify(Formula.of(new int[] {1}), new BitSet(), true, Limits.NONE, Context.DEFAULT);
    assertEquals(Formula.of(new int[] {3}), result.formula());
    assertEquals(Model.of(1, 2, 3), result.reconstruction().extend(Model.of(3)));
    assertEquals(2, result.statistics().get("n"));
  }

  @Test
  void aWrongLinkIsRefusedByName() {
    CccBuilder builder = Ccc.builder().use(Kind.SIMPLIFIER, "standard,typo");
    String message = assertThrows(IllegalArgumentException.class, builder::build).getMessage();
    assertTrue(message.contains("no simplifier provider called 'typo'"), message);
  }
}

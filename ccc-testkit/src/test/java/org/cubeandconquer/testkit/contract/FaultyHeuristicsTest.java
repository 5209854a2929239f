package org.cubeandconquer.testkit.contract;

import static org.cubeandconquer.testkit.contract.Fault.assertCaught;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.BranchingProvider;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.CutoffHeuristic;
import org.cubeandconquer.api.spi.CutoffProvider;
import org.cubeandconquer.api.spi.DirectionProvider;
import org.cubeandconquer.api.spi.PhaseProvider;
import org.cubeandconquer.api.spi.PredictorProvider;
import org.cubeandconquer.api.spi.Probe;
import org.cubeandconquer.api.spi.ReductionProvider;
import org.cubeandconquer.api.spi.RestartProvider;
import org.cubeandconquer.api.spi.SplitHeuristic;
import org.cubeandconquer.api.spi.SplitProvider;
import org.cubeandconquer.api.spi.SplitView;
import org.junit.jupiter.api.Test;

class FaultyHeuristicsTest {
  interface Cutoff extends CutoffProvider, Fault.Named {}

  interface Split extends SplitProvider, Fault.Named {}

  interface Direction extends DirectionProvider, Fault.Named {}

  interface Prediction extends PredictorProvider, Fault.Named {}

  interface Branching extends BranchingProvider, Fault.Named {}

  interface Phase extends PhaseProvider, Fault.Named {}

  interface Restart extends RestartProvider, Fault.Named {}

  interface Reduction extends ReductionProvider, Fault.Named {}

  private final AtomicInteger calls = new AtomicInteger();

  private static CutoffContract cutoff(Cutoff provider) {
    return new CutoffContract(provider) {};
  }

  @Test
  void aCutoffThatDividesByTheRootsDepth() {
    Cutoff provider = context -> node -> node.implied() / node.decisions() > 3;
    assertCaught("by zero", cutoff(provider)::choosesAtEveryNodeOfATree);
  }

  @Test
  void aCutoffThatKeepsStateInItsProvider() {
    Cutoff provider = context -> node -> calls.incrementAndGet() > 20 + node.decisions();
    assertCaught("a second run differs", cutoff(provider)::choosesAtEveryNodeOfATree);
  }

  @Test
  void aCutoffThatFailsAtTheEdgeOfAnOptionsRange() {
    Option<Integer> step = Option.integer("step", 4, 0, 10, "Every how many levels it cuts.");
    Cutoff provider =
        new Cutoff() {
          @Override
          public List<Option<?>> options() {
            return List.of(step);
          }

          @Override
          public CutoffHeuristic create(Context context) {
            return node -> node.decisions() % context.get(step) == 3;
          }
        };
    assertCaught("{step=0}", cutoff(provider)::choosesAtEveryNodeOfATree);
  }

  @Test
  void aProviderThatIsBadlyDescribed() {
    record Described(String name, String description, List<Option<?>> options) implements Cutoff {
      @Override
      public CutoffHeuristic create(Context context) {
        return node -> true;
      }
    }
    Option<Boolean> flag = Option.flag("on", true, "Helps.");
    assertCaught(
        "lower-case", cutoff(new Described("My Cut", "Cuts.", List.of()))::describesItself);
    assertCaught("description", cutoff(new Described("cut", "", List.of()))::describesItself);
    assertCaught(
        "two options", cutoff(new Described("cut", "Cuts.", List.of(flag, flag)))::describesItself);
  }

  @Test
  void aSplitWhoseReductionIsNegative() {
    Split provider = (survey, context) -> probe -> Math.log(probe.weightedNewClauses());
    assertCaught("must be 0 or more", new SplitContract(provider) {}::scoresEveryVariable);
  }

  @Test
  void aSplitThatDividesByTheRootsDepth() {
    Split provider = (survey, context) -> probe -> 100 / probe.cube().size() > 20 ? 1 : 2;
    assertCaught("by zero", new SplitContract(provider) {}::scoresEveryVariable);
  }

  @Test
  void aSplitThatChoosesAVariableWithoutAsking() {
    SplitContract contract = split(node -> node.depth() + 1, Statistics.EMPTY);
    assertCaught("canSplit is false", contract::choosesAndCountsAtAnyNode);
  }

  @Test
  void aSplitThatAddsToTheCountsOfOthers() {
    SplitContract contract = split(node -> 0, Statistics.EMPTY.plus(Statistics.CONFLICTS, 1));
    assertCaught("unlike 'cdcl.conflicts'", contract::choosesAndCountsAtAnyNode);
  }

  private static SplitContract split(ToIntFunction<SplitView> choice, Statistics counts) {
    Split provider =
        (survey, context) ->
            new SplitHeuristic() {
              @Override
              public double reduction(Probe probe) {
                return 1;
              }

              @Override
              public int choose(SplitView node) {
                return choice.applyAsInt(node);
              }

              @Override
              public Statistics statistics() {
                return counts;
              }
            };
    return new SplitContract(provider) {};
  }

  @Test
  void aDirectionThatIgnoresTheSeed() {
    Random unseeded = new Random(1);
    Direction provider = context -> split -> unseeded.nextBoolean();
    assertCaught("a second run differs", new DirectionContract(provider) {}::choosesAtEverySplit);
  }

  @Test
  void aBranchingThatChoosesAnAssignedVariable() {
    Branching provider = context -> search -> search.variables();
    assertCaught(
        "which is not free",
        new BranchingContract(provider) {}::choosesAFreeVariableWheneverThereIsOne);
  }

  @Test
  void aPhaseThatIgnoresTheSeed() {
    Random unseeded = new Random(1);
    Phase provider = context -> (variable, search) -> unseeded.nextBoolean();
    assertCaught("a second run differs", new PhaseContract(provider) {}::choosesAtEveryDecision);
  }

  @Test
  void aRestartThatDividesByTheGlueOfAUnit() {
    Restart provider = context -> (conflict, search) -> search.trailSize() / conflict.glue() < 3;
    assertCaught("by zero", new RestartContract(provider) {}::answersAtEveryConflict);
  }

  @Test
  void aReductionWhoseWorthIsNoNumber() {
    Reduction provider = context -> (clause, search) -> clause.activity() / clause.age();
    assertCaught("is NaN", new ReductionContract(provider) {}::ranksEveryClause);
  }

  @Test
  void aPredictorThatReadsAGaugeTooEarly() {
    Prediction provider =
        context ->
            (progress, worker) ->
                progress.lookaheadCost().orElseThrow() < 1 ? Approach.LOOKAHEAD : Approach.CUBES;
    assertCaught("NoSuchElement", new PredictorContract(provider) {}::guidesEveryThreadThroughARun);
  }
}

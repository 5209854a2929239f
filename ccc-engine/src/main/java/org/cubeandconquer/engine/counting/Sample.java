package org.cubeandconquer.engine.counting;

import java.util.BitSet;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.solvers.AnswerChecks;
import org.cubeandconquer.engine.solvers.CdclAdapter;
import org.cubeandconquer.predictor.policy.CountingPolicy;

/** The first few models that listing finds, and the variables in which they differ. */
final class Sample {
  private final Formula formula;
  private final BitSet branching;
  private final BitSet everTrue = new BitSet();
  private final BitSet alwaysTrue;
  private int models;

  /** Lists models that differ on some variables, all of which are in clauses. */
  Sample(Run run, Formula formula, BitSet branching) {
    this.formula = formula;
    this.branching = branching;
    alwaysTrue = (BitSet) branching.clone();
    try (CdclAdapter cdcl = CdclAdapter.alone(run, formula)) {
      Limits limits = run.limits().withWork(CountingPolicy.sampleWork(formula));
      run.timed(Phase.CONQUER, () -> cdcl.enumerate(Cube.EMPTY, branching, limits, this::take));
    }
  }

  private boolean take(Model model) {
    if (models == CountingPolicy.SAMPLE) {
      return false;
    }
    Model whole = model.resized(formula.variables());
    BitSet values = AnswerChecks.satisfying(whole, formula, formula.clauses()).trueVariables();
    everTrue.or(values);
    alwaysTrue.and(values);
    models++;
    return true;
  }

  int models() {
    return models;
  }

  boolean showsListingHopeless() {
    BitSet varied = (BitSet) branching.clone();
    varied.and(everTrue);
    varied.andNot(alwaysTrue);
    return CountingPolicy.isListingHopeless(models, varied.cardinality(), branching.cardinality());
  }
}

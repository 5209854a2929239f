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
  private final BitSet varied = new BitSet();
  private BitSet first = new BitSet();
  private int models;

  /** Lists models that differ on some variables, all of which are in clauses. */
  Sample(Run run, Formula formula, BitSet branching) {
    this.formula = formula;
    this.branching = branching;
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
    if (models++ == 0) {
      first = values;
    } else {
      values.xor(first);
      varied.or(values);
    }
    return true;
  }

  int models() {
    return models;
  }

  /**
   * Judges the first model's true variables and its false ones apart. One choice among many varies
   * many false variables, but only one that was true.
   */
  boolean showsListingHopeless() {
    BitSet wereTrue = (BitSet) branching.clone();
    wereTrue.and(first);
    BitSet wereFalse = (BitSet) branching.clone();
    wereFalse.andNot(first);
    return isHopelessOn(wereTrue) || isHopelessOn(wereFalse);
  }

  private boolean isHopelessOn(BitSet variables) {
    int changed = (int) variables.stream().filter(varied::get).count();
    return CountingPolicy.isListingHopeless(models, changed, variables.cardinality());
  }
}

package org.cubeandconquer.engine.run;

import java.util.BitSet;
import java.util.function.Consumer;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.api.spi.Simplifier;

/** Calls a run's simplifiers, and books and tells what they did. */
public final class Simplifiers {
  /** What simplifiers may do besides drawing conclusions. */
  public enum Leave {
    NOTHING,
    REMOVE_MODELS,
    /** Add variables too. */
    ANYTHING
  }

  private Simplifiers() {}

  /**
   * Simplifies a formula.
   *
   * @param suggested hears of the values that a search should try first
   */
  public static Simplification run(
      Run run,
      Formula formula,
      BitSet frozen,
      Leave leave,
      ProofLog log,
      Consumer<Cube> suggested) {
    run.listener().phase(Phase.SIMPLIFY);
    long start = run.now();
    Part<Simplifier> simplifier = run.recipe().simplifier();
    Context context =
        simplifier.context().withProof(log).withMayRemoveModels(leave != Leave.NOTHING);
    Simplifier provider = simplifier.provider();
    Limits limits = run.capped(run.limits());
    Formula declared = declaring(formula, run.recipe().variables(formula));
    Simplification simplified =
        leave == Leave.ANYTHING
            ? provider.simplify(declared, frozen, true, limits, context, suggested)
            : provider.simplify(declared, frozen, false, limits, context);
    log.publish();
    run.statistics().add(simplified.statistics());
    run.statistics().book(Phase.SIMPLIFY, run.now() - start);
    String summary = provider.summary(simplified.statistics());
    if (!summary.isEmpty()) {
      run.listener().notice(summary);
    }
    return simplified;
  }

  /** Returns whether a simplifier's result is the empty clause. */
  public static boolean isRefuted(Formula formula) {
    return formula.clauses() == 1 && formula.size(0) == 0;
  }

  /** Returns a formula with at least so many variables. A simplifier defines its own above them. */
  public static Formula declaring(Formula formula, int variables) {
    return formula.variables() >= variables
        ? formula
        : Formula.builder().addAll(formula).declareVariables(variables).build();
  }
}

package org.cubeandconquer.optimize.cores;

import java.util.ArrayList;
import java.util.List;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.logic.linear.Linear;
import org.cubeandconquer.logic.linear.Sink;
import org.cubeandconquer.optimize.shared.Oracle;

/** The steps that the search for cores has taken on one objective. Every thread may repeat them. */
public final class Derivation {
  private final Linear objective;
  private final List<Step> steps = new ArrayList<>();

  public Derivation(Linear objective) {
    this.objective = objective;
  }

  synchronized void add(Step step) {
    steps.add(step);
  }

  /**
   * Repeats the steps in a solver, and returns the rewritten objective, for bounds up to one. A
   * bound on it is far smaller, and far easier to refute, than one on the objective as it was
   * (Berg, Demirović and Stuckey, 2019).
   */
  public Linear costUpTo(long bound, Oracle oracle) {
    Reformulation cost = new Reformulation(objective, oracle);
    for (Step step : steps()) {
      cost.apply(step, oracle.guard());
    }
    return cost.upTo(bound);
  }

  /** Keeps a solver to the models that cost at most a bound, for the rest of this call. */
  public void limit(long bound, Oracle oracle) {
    costUpTo(bound, oracle).atMost(bound).encode(oracle.guard(), oracle.sink);
  }

  /**
   * Adds clauses that have a model if there is one that costs at most a bound, and trusts no step
   * for that. Such a model either breaks a first step, or keeps them all and is within the bound on
   * the rewritten objective.
   */
  public void addDoubts(long bound, Oracle oracle) {
    Reformulation cost = new Reformulation(objective, oracle);
    Sink sink = oracle.sink;
    int keptSoFar = Sink.TRUE;
    for (Step step : steps()) {
      if (step.hardens()) {
        requireTooDear(step, cost, bound);
      } else {
        int kept = sink.newVariable();
        int broken = sink.newVariable();
        sink.addIf(keptSoFar, kept, broken);
        sink.addIf(kept, keptSoFar);
        sink.addIf(broken, keptSoFar);
        Linear.Builder count = new Linear.Builder();
        for (int literal : cost.literalsOf(step)) {
          count.add(1, literal);
        }
        count.build().atMost(step.least - 1).encode(broken, sink);
        keptSoFar = kept;
      }
      cost.apply(step, keptSoFar);
    }
    cost.upTo(bound).atMost(bound).encode(keptSoFar, sink);
  }

  private static void requireTooDear(Step step, Reformulation cost, long bound) {
    for (int term : step.terms) {
      if (cost.terms.get(term).weight <= bound - cost.lower) {
        throw new SolverException("the optimiser ruled out a term that a cheaper model could have");
      }
    }
  }

  private synchronized List<Step> steps() {
    return List.copyOf(steps);
  }
}

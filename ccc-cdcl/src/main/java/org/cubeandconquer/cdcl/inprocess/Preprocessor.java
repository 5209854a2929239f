package org.cubeandconquer.cdcl.inprocess;

import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.cdcl.options.Options;
import org.cubeandconquer.cdcl.probe.Lucky;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.state.Variables;

/** Simplifies the clauses once, before any search, with an effort that their size bounds. */
public final class Preprocessor {
  private static final long EFFORT_PER_LITERAL = 2000;
  private static final long MAX_EFFORT = 400_000_000;

  // Elimination, which pays best, gets the whole effort, and the other groups a part of it.
  private static final int PROBING_DIVISOR = 10;
  private static final int MERGING_DIVISOR = 4;
  private static final int ADDITION_DIVISOR = 20;

  /** Sweeping needs some dozen environments to tell whether it pays, however small the formula. */
  private static final long LEAST_MERGING_EFFORT = 40_000_000;

  private static final int MAX_TURNS = 4;

  /** After about two seconds the search should begin, and it sweeps too. */
  private static final long MAX_WORK_FOR_A_TURN = 100_000_000;

  /** Sweeping must remove this part of the variables to earn another turn. */
  private static final int LEAST_PROGRESS_DIVISOR = 100;

  private final State state;
  private final Context context;
  private final Techniques techniques;
  private final long effort;
  private final long mergingEffort;

  /** Prepares for a formula of that many literals. */
  public Preprocessor(State state, Context context, int literals) {
    this.state = state;
    this.context = context;
    techniques = new Techniques(state, context);
    long usual = Math.min(MAX_EFFORT, EFFORT_PER_LITERAL * literals);
    effort = usual * context.get(Options.EFFORT) / 100;
    mergingEffort =
        Math.max(LEAST_MERGING_EFFORT, usual / MERGING_DIVISOR) * context.get(Options.EFFORT) / 100;
  }

  /** Runs the opening pass, and returns whether it left a model on the trail. */
  public boolean findModel() {
    return context.get(Options.LUCKY)
        && state.attacher.attach()
        && new Lucky(state.trail, state.propagator, state.proof, state.meter)
            .attempt(state.attacher.irredundant());
  }

  /** Finds units and equivalences in the loaded clauses, and leaves them detached. */
  public void merge() {
    if (state.attacher.attach() && state.propagator.settle(state.proof)) {
      techniques.probe(effort / PROBING_DIVISOR);
    }
    state.attacher.detach();
    techniques.mergeEquivalents(mergingEffort);
  }

  /**
   * Adds variables, if the options allow it, with the numbers after {@code lastNumber}. This comes
   * before elimination, which would turn the binary clauses of an at-most-one constraint into long
   * ones.
   */
  public void addVariables(int lastNumber) {
    if (context.get(Options.ADD_VARIABLES)) {
      Variables variables = state.variables;
      techniques.addVariables(
          () -> {
            int number = Math.max(lastNumber, variables.largestNumber()) + 1;
            return number > Formula.MAX_VARIABLE ? Variables.NONE : variables.intern(number);
          },
          context.get(Options.ADDITION_GAIN),
          effort / ADDITION_DIVISOR);
    }
  }

  /**
   * Eliminates and sweeps in turn. Each opens the way for the other: an environment of the same
   * size reaches further once variables are gone, and merged gates leave variables that nothing
   * reads.
   */
  public void eliminate() {
    techniques.eliminate(effort, 0);
    for (int turn = 0; turn < MAX_TURNS && state.meter.work < MAX_WORK_FOR_A_TURN; turn++) {
      int left = state.variables.active() - state.trail.size;
      if (techniques.sweep(mergingEffort) <= left / LEAST_PROGRESS_DIVISOR) {
        return;
      }
      techniques.eliminate(effort, 0);
    }
  }
}

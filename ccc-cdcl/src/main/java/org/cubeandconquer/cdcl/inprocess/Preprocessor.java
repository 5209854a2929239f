package org.cubeandconquer.cdcl.inprocess;

import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.cdcl.state.Options;
import org.cubeandconquer.cdcl.state.State;

/** Simplifies the clauses once, before any search, with an effort that their size bounds. */
public final class Preprocessor {
  private static final long EFFORT_PER_LITERAL = 2000;
  private static final long MAX_EFFORT = 400_000_000;

  private static final long PASSES_PER_LITERAL = 80;

  private final State state;
  private final Techniques techniques;
  private final long effort;

  /** Prepares for a formula of that many literals. */
  public Preprocessor(State state, int literals) {
    this.state = state;
    techniques = new Techniques(state);
    long usual = Math.min(MAX_EFFORT, EFFORT_PER_LITERAL * literals);
    effort = usual * state.context.get(Options.EFFORT) / 100;
  }

  /**
   * Returns whether the effort pays for the passes over all clauses. If not, the search does it.
   */
  public static boolean canAfford(int literals, Context context) {
    return PASSES_PER_LITERAL * literals <= MAX_EFFORT * context.get(Options.EFFORT) / 100;
  }

  /** Simplifies the loaded clauses, and leaves them detached. */
  public void run() {
    if (state.attacher.attach() && state.propagator.settle(state.proof)) {
      techniques.probe(effort / 10);
    }
    state.attacher.detach();
    techniques.mergeEquivalents(effort / 20);
    techniques.eliminate(effort);
  }

  /** Adds variables, if the options allow it, with the numbers after {@code lastNumber}. */
  public void addVariables(int lastNumber) {
    if (state.context.get(Options.ADD_VARIABLES)) {
      techniques.addVariables(lastNumber, effort / 20);
    }
  }
}

package org.cubeandconquer.predictor.policy;

import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.spi.Predictor;

/**
 * Turns the measurements of one search into each thread's plan. A predictor chooses the approach,
 * and the policy fits that to the search's scope. One thread at a time calls it.
 */
public final class Policy {
  private final Predictor predictor;
  private final Scope scope;
  private final int queuedCubes;
  private boolean queueIsFull;

  public Policy(Predictor predictor, Scope scope, Tuning tuning) {
    this.predictor = predictor;
    this.scope = scope;
    queuedCubes = tuning.queuedCubes();
  }

  public Scope scope() {
    return scope;
  }

  /**
   * Returns how many cubers work side by side, given the threads that each can use. The paper has
   * one, which feeds all other threads; where nothing is conquered, every thread makes cubes.
   */
  public int cubers(int threads, int threadsEach) {
    return scope == Scope.CUBING ? (threads + threadsEach - 1) / threadsEach : 1;
  }

  public Plan plan(Measurements now, int worker) {
    if (scope == Scope.MODELS) {
      return new Plan(Approach.CUBES, Plan.Step.ENUMERATE);
    }
    Approach approach = inScope(predictor.next(now, worker), now);
    Plan.Step step =
        switch (approach) {
          case CDCL -> Plan.Step.SOLVE_ROOT;
          case LOOKAHEAD, CUBES -> Plan.Step.SPLIT;
          case CCC, CCC_INF -> wantsCubes(now) ? Plan.Step.CUBE : Plan.Step.CONQUER;
        };
    return new Plan(approach, step);
  }

  private Approach inScope(Approach wanted, Progress progress) {
    return switch (scope) {
      case FORMULA, CUBING, MODELS, REPLAY -> wanted;
      case GIVEN_CUBES -> withoutRace(wanted);
      case BATCH -> wanted == Approach.CDCL ? Conqueror.of(progress) : withoutRace(wanted);
    };
  }

  private static Approach withoutRace(Approach approach) {
    return switch (approach) {
      case CCC -> Approach.CUBES;
      case CCC_INF -> Approach.LOOKAHEAD;
      default -> approach;
    };
  }

  /**
   * Cubing pauses once the queue is full, and until it is nearly empty. That bounds memory, and
   * finds a model in an early cube sooner than the paper's two phases would.
   */
  private boolean wantsCubes(Measurements now) {
    int enough = queueIsFull ? Math.min(queuedCubes, now.threads()) : queuedCubes;
    queueIsFull = scope != Scope.CUBING && now.waitingCubes() >= enough;
    return now.unsplitCubes() > 0 && !queueIsFull;
  }
}

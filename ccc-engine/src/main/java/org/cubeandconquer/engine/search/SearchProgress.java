package org.cubeandconquer.engine.search;

import java.util.OptionalDouble;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.engine.run.CubeCount;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.solvers.LemmaCounts;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.engine.tree.CubeTree;
import org.cubeandconquer.engine.tree.Frontier;
import org.cubeandconquer.predictor.policy.Measurements;

/** The measurements of a search, for the policy and for listeners. Reading them takes no lock. */
final class SearchProgress implements Measurements {
  private final Run run;
  private final Formula formula;
  private final LemmaCounts learned;
  private final int threads;
  private final CubeTree tree;
  private final Frontier cutOff;
  private final long start;
  private volatile long length = -1;
  private volatile OptionalDouble threshold = OptionalDouble.empty();

  SearchProgress(Run run, Solvers solvers, int threads, CubeTree tree, Frontier cutOff) {
    this.run = run;
    formula = solvers.formula();
    learned = solvers.learned();
    this.threads = threads;
    this.tree = tree;
    this.cutOff = cutOff;
    start = run.clock();
  }

  void stopClock() {
    length = run.clock() - start;
  }

  void noteThreshold(OptionalDouble latest) {
    threshold = latest;
  }

  @Override
  public Formula formula() {
    return formula;
  }

  @Override
  public int threads() {
    return Math.min(threads, run.memory().threads());
  }

  @Override
  public double seconds() {
    return (length < 0 ? run.clock() - start : length) / 1e9;
  }

  @Override
  public double seconds(Approach approach) {
    return run.statistics().nanos(approach) / 1e9;
  }

  @Override
  public double closedShare() {
    return tree.closedShare();
  }

  @Override
  public double closedShare(Approach approach) {
    return tree.closedShare(approach);
  }

  @Override
  public int waitingCubes() {
    return cutOff.queued();
  }

  @Override
  public long unsplitCubes() {
    return tree.unsplit();
  }

  @Override
  public boolean hasGivenCubes() {
    return !tree.roots().isEmpty() && tree.roots().get(0).isGiven();
  }

  @Override
  public long lemmas() {
    return learned.all();
  }

  @Override
  public long goodLemmas() {
    return learned.good();
  }

  @Override
  public long refutedByLookahead() {
    return run.statistics().get(CubeCount.REFUTED_BY_LOOKAHEAD);
  }

  @Override
  public long refutedByCdcl() {
    return run.statistics().get(CubeCount.REFUTED_BY_CDCL);
  }

  @Override
  public long cutOff() {
    return run.statistics().get(CubeCount.CUT_OFF);
  }

  @Override
  public long conquered() {
    return run.statistics().get(CubeCount.CONQUERED);
  }

  @Override
  public int discrepancies() {
    return (int) run.statistics().get(CubeCount.DISCREPANCIES);
  }

  @Override
  public OptionalDouble lookaheadCost() {
    return run.tuner().lookaheadCost();
  }

  @Override
  public OptionalDouble threshold() {
    return threshold;
  }
}

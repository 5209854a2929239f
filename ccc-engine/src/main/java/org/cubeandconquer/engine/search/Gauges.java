package org.cubeandconquer.engine.search;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.engine.run.Count;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.Tally;
import org.cubeandconquer.engine.tree.CubeTree;

/** What predictors and listeners see of a search. */
public final class Gauges implements Progress {
  private static final int FEWEST_DUELS = 3;

  /** The weight that all earlier duels keep when another is added. */
  private static final double MEMORY = 0.9;

  private final Run run;
  private final Formula formula;
  private final int threads;
  private final CubeTree tree;
  private final long start;
  private final Tally<Approach> nanos = new Tally<>(Approach.class);
  private volatile long length = -1;
  private int duels;
  private double lookaheadInDuels;
  private double cdclInDuels;

  public Gauges(Run run, Formula formula, int threads, CubeTree tree) {
    this.run = run;
    this.formula = formula;
    this.threads = threads;
    this.tree = tree;
    start = run.clock();
  }

  /**
   * Books a worker's time since readings of the run's clock and of the real one, and sees to what
   * is due.
   */
  void book(int worker, Approach approach, Phase phase, long clock, long time) {
    nanos.of(approach).addAndGet(run.clock() - clock);
    run.announcer().worked(worker, approach, phase, run.ledger().book(phase, time));
    run.memory().check();
    run.announcer().progress(this);
  }

  synchronized void addDuel(long lookaheadNanos, long cdclNanos) {
    duels++;
    lookaheadInDuels = MEMORY * lookaheadInDuels + lookaheadNanos;
    cdclInDuels = MEMORY * cdclInDuels + cdclNanos;
  }

  /** Returns the time of each approach. */
  public Map<Approach, Long> nanos() {
    Map<Approach, Long> all = new EnumMap<>(Approach.class);
    for (Approach approach : Approach.values()) {
      long spent = nanos.of(approach).get();
      if (spent > 0) {
        all.put(approach, spent);
      }
    }
    return all;
  }

  /** Counts the times of earlier starts, so that a predictor does not repeat its trials. */
  public void inherit(Map<Approach, Long> earlier) {
    earlier.forEach((approach, spent) -> nanos.of(approach).addAndGet(spent));
  }

  void stop() {
    length = run.clock() - start;
  }

  @Override
  public Formula formula() {
    return formula;
  }

  @Override
  public int threads() {
    return Math.min(threads, run.memory().workers());
  }

  @Override
  public double seconds() {
    return (length < 0 ? run.clock() - start : length) / 1e9;
  }

  @Override
  public double seconds(Approach approach) {
    return nanos.of(approach).get() / 1e9;
  }

  @Override
  public double closedShare() {
    return tree.closedShare();
  }

  @Override
  public long refutedByLookahead() {
    return run.ledger().get(Count.REFUTED_BY_LOOKAHEAD);
  }

  @Override
  public long refutedByCdcl() {
    return run.ledger().get(Count.REFUTED_BY_CDCL);
  }

  @Override
  public long cutOff() {
    return run.ledger().get(Count.CUT_OFF);
  }

  @Override
  public long conquered() {
    return run.ledger().get(Count.CONQUERED);
  }

  @Override
  public OptionalDouble threshold() {
    return run.ledger().threshold();
  }

  @Override
  public int discrepancies() {
    return (int) run.ledger().get(Count.DISCREPANCIES);
  }

  @Override
  public synchronized OptionalDouble lookaheadCost() {
    return duels < FEWEST_DUELS
        ? OptionalDouble.empty()
        : OptionalDouble.of(lookaheadInDuels / Math.max(1, cdclInDuels));
  }
}

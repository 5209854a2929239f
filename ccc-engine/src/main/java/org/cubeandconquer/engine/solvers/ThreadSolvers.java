package org.cubeandconquer.engine.solvers;

import java.util.Map;
import org.cubeandconquer.engine.run.Recipe;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.Splitting;
import org.jspecify.annotations.Nullable;

/**
 * One thread's solvers, each made when it is first needed. One CDCL solver serves both the whole
 * formula and the cubes, unless the tuner has found a better one for the cubes.
 *
 * <p>They keep the whole formula from cube to cube. Simplifying again under a large cube makes each
 * conflict a tenth cheaper, but the fresh solvers took 1.1 to 1.8 times the conflicts on subtrees
 * of a second: what is learned under one cube helps under its neighbours.
 */
public final class ThreadSolvers {
  private final Run run;
  private final Solvers all;
  private final int thread;

  /** Opened at once, so that a solver that is made late finds what the others have learned. */
  private final ExchangePort port;

  private @Nullable CdclAdapter cdcl;

  /** The tuner's choices that the two solvers below were made with. */
  private Map<String, String> choices = Map.of();

  private @Nullable CdclAdapter tunedCdcl;
  private @Nullable LookaheadAdapter lookahead;

  ThreadSolvers(Run run, Solvers all, int thread, ExchangePort port) {
    this.run = run;
    this.all = all;
    this.thread = thread;
    this.port = port;
  }

  public CdclAdapter cdcl() {
    if (cdcl == null) {
      cdcl = new CdclAdapter(run, run.recipe(), thread, port);
    }
    cdcl.load(all.formula());
    return cdcl;
  }

  public CdclAdapter cdclOfCubes() {
    followTuner();
    if (Recipe.ofCdcl(choices).isEmpty()) {
      return cdcl();
    } else if (tunedCdcl == null) {
      tunedCdcl = new CdclAdapter(run, run.recipe().with(choices), thread, all.openPort());
    }
    tunedCdcl.load(all.formula());
    return tunedCdcl;
  }

  public LookaheadAdapter lookahead() {
    followTuner();
    if (lookahead == null) {
      lookahead =
          new LookaheadAdapter(run, run.recipe().with(choices), all.survey(), Splitting.ON_DEMAND);
    }
    return lookahead;
  }

  private void followTuner() {
    Map<String, String> latest = run.tuned();
    if (!latest.equals(choices)) {
      closeLookahead();
      if (!Recipe.ofCdcl(latest).equals(Recipe.ofCdcl(choices))) {
        closeTunedCdcl();
      }
      choices = latest;
    }
  }

  /** Lets its CDCL solvers shed clauses if memory is short, though they may be resting. */
  public void shedIfAsked() {
    if (cdcl != null) {
      cdcl.shedIfAsked();
    }
    if (tunedCdcl != null) {
      tunedCdcl.shedIfAsked();
    }
  }

  void closeLookahead() {
    if (lookahead != null) {
      lookahead.close();
      lookahead = null;
    }
  }

  private void closeTunedCdcl() {
    if (tunedCdcl != null) {
      tunedCdcl.close();
      tunedCdcl = null;
    }
  }

  /** Frees the solvers of a thread that has no more to do. */
  public void close() {
    port.close();
    if (cdcl != null) {
      cdcl.close();
      cdcl = null;
    }
    closeTunedCdcl();
    closeLookahead();
  }
}

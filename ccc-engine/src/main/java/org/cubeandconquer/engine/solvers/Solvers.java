package org.cubeandconquer.engine.solvers;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.Splitting;
import org.jspecify.annotations.Nullable;

/**
 * The solvers of a run's threads, each made when it is first needed: for each thread, at most one
 * CDCL solver and one lookahead solver. They outlast a search, and keep what they have learned.
 */
public final class Solvers implements AutoCloseable {
  private final Run run;
  private final Exchange exchange;
  private final ExchangePort[] ports;
  private final @Nullable CdclAdapter[] cdcl;
  private final @Nullable LookaheadAdapter[] lookahead;
  private final Queue<LookaheadAdapter> ofCubers = new ConcurrentLinkedQueue<>();
  private Formula formula;
  private ConflictSurvey survey;

  /** Prepares for the solvers of as many threads as fit into memory. */
  public Solvers(Run run, Formula formula, Exchange exchange) {
    this.run = run;
    this.formula = formula;
    this.exchange = exchange;
    survey = new ConflictSurvey(run, formula);
    run.memory().makeRoomFor(formula);
    int threads = run.memory().threads();
    cdcl = new CdclAdapter[threads];
    lookahead = new LookaheadAdapter[threads];
    // Opened now, so that a solver that is made late finds what the others have learned.
    ports = new ExchangePort[threads];
    Arrays.setAll(ports, thread -> exchange.open(run.newLog()));
  }

  public Formula formula() {
    return formula;
  }

  public LemmaCounts learned() {
    return exchange.learned;
  }

  /** Connects a searcher to the CDCL solvers. No thread is running. */
  public SearcherPort connectSearcher() {
    SearcherPort port = new SearcherPort(run);
    exchange.searcher = port;
    return port;
  }

  /** Moves on to a formula with more clauses. No thread is running. */
  public void extend(Formula longer) {
    if (longer.clauses() > formula.clauses()) {
      closeLookaheads();
      formula = longer;
      survey = new ConflictSurvey(run, longer);
      run.memory().makeRoomFor(longer);
    }
  }

  public CdclAdapter cdcl(int thread) {
    CdclAdapter solver = cdcl[thread];
    if (solver == null) {
      solver = new CdclAdapter(run, thread, ports[thread]);
      cdcl[thread] = solver;
    }
    solver.load(formula);
    return solver;
  }

  public LookaheadAdapter lookahead(int thread) {
    LookaheadAdapter solver = lookahead[thread];
    if (solver == null) {
      solver = new LookaheadAdapter(run, survey, Splitting.ON_DEMAND);
      lookahead[thread] = solver;
    }
    return solver;
  }

  /** Returns a lookahead solver that belongs to a cuber, and so moves between threads. */
  public LookaheadAdapter newLookahead(Splitting splitting) {
    LookaheadAdapter solver = new LookaheadAdapter(run, survey, splitting);
    ofCubers.add(solver);
    return solver;
  }

  /** Lets a thread's CDCL solver shed clauses if memory is short, though it may be resting. */
  public void shedIfAsked(int thread) {
    if (cdcl[thread] != null) {
      cdcl[thread].shedIfAsked();
    }
  }

  /** Frees the solvers of a thread that has no more to do. */
  public void release(int thread) {
    ports[thread].close();
    if (cdcl[thread] != null) {
      cdcl[thread].close();
      cdcl[thread] = null;
    }
    releaseLookahead(thread);
  }

  private void releaseLookahead(int thread) {
    if (lookahead[thread] != null) {
      lookahead[thread].close();
      lookahead[thread] = null;
    }
  }

  /** Frees the lookahead solvers. No thread is running. */
  public void closeLookaheads() {
    IntStream.range(0, lookahead.length).forEach(this::releaseLookahead);
    ofCubers.forEach(LookaheadAdapter::close);
    ofCubers.clear();
  }

  @Override
  public void close() {
    run.guard(
        () -> {
          closeLookaheads();
          IntStream.range(0, cdcl.length).forEach(this::release);
        });
  }
}

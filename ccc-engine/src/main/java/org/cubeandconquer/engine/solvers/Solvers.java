package org.cubeandconquer.engine.solvers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.Splitting;

/**
 * The solvers of a run's threads, each made when it is first needed. They outlast a search, and
 * keep what they have learned.
 */
public final class Solvers implements AutoCloseable {
  private final Run run;
  private final Exchange exchange;
  private final List<ThreadSolvers> threads = new ArrayList<>();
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
    while (threads.size() < run.memory().threads()) {
      threads.add(new ThreadSolvers(run, this, threads.size(), openPort()));
    }
  }

  /** Returns a formula with a unit clause for each literal of a cube. */
  public static Formula withUnits(Formula formula, Cube literals) {
    if (literals.isEmpty()) {
      return formula;
    }
    Formula.Builder both = Formula.builder().addAll(formula);
    Arrays.stream(literals.toArray()).forEach(both::add);
    return both.build();
  }

  public ThreadSolvers of(int thread) {
    return threads.get(thread);
  }

  ExchangePort openPort() {
    return exchange.open(run.newLog());
  }

  ConflictSurvey survey() {
    return survey;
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

  /** Returns a lookahead solver that belongs to a cuber, and so moves between threads. */
  public LookaheadAdapter newLookahead(Splitting splitting) {
    LookaheadAdapter solver = new LookaheadAdapter(run, run.recipe(), survey, splitting);
    ofCubers.add(solver);
    return solver;
  }

  /** Frees the lookahead solvers. No thread is running. */
  public void closeLookaheads() {
    threads.forEach(ThreadSolvers::closeLookahead);
    ofCubers.forEach(LookaheadAdapter::close);
    ofCubers.clear();
  }

  @Override
  public void close() {
    run.guard(
        () -> {
          closeLookaheads();
          threads.forEach(ThreadSolvers::close);
        });
  }
}

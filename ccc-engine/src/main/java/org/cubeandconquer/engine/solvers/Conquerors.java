package org.cubeandconquer.engine.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.spi.Ability;
import org.cubeandconquer.api.spi.CdclProvider;
import org.cubeandconquer.api.spi.ClauseExchange;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The CDCL solvers of a run, each made when it is first needed. A worker has one for the whole
 * formula and one for cubes, since the two kinds of search spoil each other's heuristics.
 */
public final class Conquerors implements AutoCloseable {
  private final Run run;
  private final boolean cubesShare;
  private final @Nullable Keeper keeper;
  private final Exchange exchange = new Exchange();

  /** Opened at the start, so that a solver that joins late finds what the others have learned. */
  private final Queue<Port> waitingPorts = new ConcurrentLinkedQueue<>();

  private final Queue<Conqueror> made = new ConcurrentLinkedQueue<>();
  private final @Nullable Conqueror[] ofFormula;
  private final @Nullable Conqueror[] ofCubes;
  private final AtomicReference<@Nullable Conqueror> racer = new AtomicReference<>();
  private final AtomicInteger portfolioSize = new AtomicInteger();
  private Formula formula;

  /**
   * Prepares for solvers of a formula.
   *
   * @param portfolioShares whether the solvers of the whole formula share clauses
   * @param cubesShare whether those of cubes do
   */
  public Conquerors(Run run, Formula formula, boolean portfolioShares, boolean cubesShare) {
    this(run, formula, portfolioShares, cubesShare, null);
  }

  /** Prepares for solvers whose short clauses outlast the run, if there is a keeper. */
  public Conquerors(
      Run run,
      Formula formula,
      boolean portfolioShares,
      boolean cubesShare,
      @Nullable Keeper keeper) {
    this.run = run;
    this.keeper = canShare(run) ? keeper : null;
    this.formula = formula;
    int threads = run.parts().threads();
    ofFormula = new Conqueror[threads];
    ofCubes = new Conqueror[threads];
    this.cubesShare = cubesShare && canShare(run);
    if ((portfolioShares || cubesShare) && canShare(run)) {
      for (int worker = 0; worker < threads; worker++) {
        waitingPorts.add(exchange.open(run.newLog(), Exchange.Filter.PORTFOLIO));
      }
    }
  }

  private static boolean canShare(Run run) {
    return run.parts().cdcl().provider().abilities().contains(Ability.CLAUSE_SHARING);
  }

  /** Moves on to a formula with more clauses. No worker is running. */
  public void extend(Formula longer) {
    formula = longer;
    for (Conqueror conqueror : made) {
      conqueror.load(longer);
    }
  }

  /**
   * Returns a worker's member of the portfolio. It takes over the race's solver, if that is free.
   */
  public Conqueror ofFormula(int worker) {
    Conqueror conqueror = ofFormula[worker];
    if (conqueror == null) {
      conqueror = borrowRacer();
      ofFormula[worker] = conqueror;
    }
    return conqueror;
  }

  public Conqueror ofCubes(int worker) {
    Conqueror conqueror = ofCubes[worker];
    if (conqueror == null) {
      Port port = cubesShare ? exchange.open(run.newLog(), Exchange.Filter.CUBES) : null;
      conqueror = create(0, port);
      ofCubes[worker] = conqueror;
    }
    return conqueror;
  }

  /**
   * Lets a worker's solvers shed clauses, if memory is short, though one of them may be resting.
   */
  public void tend(int worker) {
    for (Conqueror conqueror : ofWorker(worker)) {
      conqueror.shedIfAsked();
    }
  }

  /** Frees the solvers of a worker that retires. */
  public void release(int worker) {
    for (Conqueror conqueror : ofWorker(worker)) {
      made.remove(conqueror);
      conqueror.log().publish();
      conqueror.close();
    }
    ofFormula[worker] = null;
    ofCubes[worker] = null;
  }

  private List<Conqueror> ofWorker(int worker) {
    List<Conqueror> own = new ArrayList<>(2);
    if (ofFormula[worker] != null) {
      own.add(ofFormula[worker]);
    }
    if (ofCubes[worker] != null) {
      own.add(ofCubes[worker]);
    }
    return own;
  }

  /** Returns the solver of the race, until {@link #returnRacer}. */
  public Conqueror borrowRacer() {
    Conqueror conqueror = racer.getAndSet(null);
    return conqueror == null
        ? create(portfolioSize.getAndIncrement(), waitingPorts.poll())
        : conqueror;
  }

  public void returnRacer(Conqueror conqueror) {
    racer.set(conqueror);
  }

  private Conqueror create(int place, @Nullable Port port) {
    Part<CdclProvider> cdcl = run.parts().cdcl();
    ProofLog log = port == null ? run.newLog() : port.log();
    ClauseExchange others = port == null ? ClauseExchange.NONE : port;
    Context context =
        cdcl.context()
            .withWorker(place)
            .withProof(log)
            .withExchange(keeper == null ? others : new Tap(others, keeper, log));
    Conqueror conqueror = new Conqueror(run, cdcl.provider().create(context), log, port);
    made.add(conqueror);
    conqueror.load(formula);
    return conqueror;
  }

  @Override
  public void close() {
    for (Conqueror conqueror = made.poll(); conqueror != null; conqueror = made.poll()) {
      conqueror.close();
    }
  }
}

package org.cubeandconquer.cdcl.state;

import org.cubeandconquer.api.spi.ClauseExchange;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.cdcl.util.IntList;

/** Tells the outside what was derived: lemmas go to the proof log, and good ones to the others. */
public final class Proof {
  private final ProofLog log;
  private final boolean enabled;
  private final boolean takesHints;
  private final ClauseExchange exchange;
  private final Variables variables;
  private final Trail trail;
  private final Meter meter;
  private final int[] unit = new int[1];
  private final IntList deleted = new IntList();
  private int[] buffer = new int[16];
  private int unitsSeen;
  private boolean refuted;

  Proof(ProofLog log, ClauseExchange exchange, Variables variables, Trail trail, Meter meter) {
    this.log = log;
    enabled = log.enabled();
    takesHints = log.takesHints();
    this.exchange = exchange;
    this.variables = variables;
    this.trail = trail;
    this.meter = meter;
  }

  public boolean enabled() {
    return enabled;
  }

  /** Returns whether the clauses are known to have no model. */
  public boolean refuted() {
    return refuted;
  }

  /** Notes that the empty clause follows by unit propagation. Whoever gave the log logs it. */
  public void refute() {
    refuted = true;
  }

  public void add(IntList lits) {
    add(lits.data, 0, lits.size);
  }

  public void add(int[] lits, int from, int size) {
    if (enabled) {
      log.add(toDimacs(lits, from, size), size);
    }
  }

  boolean takesHints() {
    return takesHints;
  }

  long fingerprint(int lit) {
    return ProofLog.fingerprint(variables.dimacs(lit));
  }

  void hint(long fingerprint) {
    log.hint(fingerprint);
  }

  public void delete(int[] lits, int from, int size) {
    if (mayDelete()) {
      log.delete(toDimacs(lits, from, size), size);
    }
  }

  void delete(ClauseArena arena, int ref) {
    if (enabled) {
      arena.copy(ref, deleted);
      delete(deleted.data, 0, deleted.size);
    }
  }

  /** Deletes a clause that is given in the user's numbers. */
  public void deleteDimacs(int[] dimacs, int size) {
    if (mayDelete()) {
      log.delete(dimacs, size);
    }
  }

  /** Offers a clause that was just logged to the other solvers. */
  public void share(int[] lits, int size, int glue) {
    if (exchange.wants(size, glue) && isPublic(lits, size)) {
      exchange.export(toDimacs(lits, 0, size), size, glue);
      meter.count(Count.EXPORTED);
    }
  }

  /** Returns the proof's number for a new variable: 0 if there is no proof, or it has none. */
  public int newVariable() {
    return enabled ? log.newVariable() : 0;
  }

  /** Logs and shares the root units that are new. */
  public void flushUnits() {
    for (int end = trail.end(0); unitsSeen < end; unitsSeen++) {
      unit[0] = trail.lits[unitsSeen];
      add(unit, 0, 1);
      share(unit, 1, 0);
      meter.count(Count.UNITS);
    }
  }

  /** Asserts, at the root, a literal that follows by unit propagation. */
  public void deriveUnit(int lit) {
    assert trail.level == 0;
    if (trail.values[lit] == 0) {
      trail.assign(lit, Trail.NO_REASON);
      flushUnits();
    } else if (trail.values[lit] < 0) {
      unit[0] = lit;
      add(unit, 0, 1);
      refute();
    }
  }

  /** Asserts, at the root, an unassigned literal that the log and the others have already. */
  public void acceptUnit(int lit) {
    flushUnits();
    trail.assign(lit, Trail.NO_REASON);
    unitsSeen++;
  }

  /** Hears that units, which had all been logged, have left the root. */
  void noteShorterTrail() {
    unitsSeen = trail.size;
  }

  void clear() {
    unitsSeen = 0;
    refuted = false;
  }

  /** A clause may be the reason of a root unit, or be needed for the empty clause. */
  private boolean mayDelete() {
    if (!enabled || refuted) {
      return false;
    }
    flushUnits();
    return true;
  }

  private boolean isPublic(int[] lits, int size) {
    for (int i = 0; i < size; i++) {
      if (variables.is(lits[i] >> 1, Variables.PRIVATE)) {
        return false;
      }
    }
    return true;
  }

  private int[] toDimacs(int[] lits, int from, int size) {
    if (size > buffer.length) {
      buffer = new int[2 * size];
    }
    for (int i = 0; i < size; i++) {
      buffer[i] = variables.dimacs(lits[from + i]);
    }
    return buffer;
  }
}

package org.cubeandconquer.proof.verify;

import static org.cubeandconquer.proof.verify.ClausePool.NONE;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.proof.clauses.DenseVariables;
import org.cubeandconquer.proof.clauses.LiteralSet;
import org.cubeandconquer.proof.limit.Meter;
import org.cubeandconquer.proof.pieces.Step;
import org.jspecify.annotations.Nullable;

/**
 * The clauses that one log holds. It checks nothing. What they imply at the root is held as unit
 * clauses, which are never deleted: so no value outlives its reason.
 */
final class Database {
  final ClausePool pool = new ClausePool();
  final LevelledAssignment assignment;
  final DenseVariables variables;
  final Tracer tracer;
  final Meter meter;

  /** The clause of the current step. */
  final LiteralSet clause = new LiteralSet();

  private final IntPredicate indexed;
  private @Nullable PoolOccurrences occurrences;
  private long fingerprint;
  private int units;
  private boolean refuted;

  /**
   * Starts with a formula's clauses.
   *
   * @param indexed the DIMACS variables that {@link #containing} may be asked about
   */
  Database(Base base, Tracer tracer, IntPredicate indexed, Meter meter) {
    this.meter = meter;
    assignment = new LevelledAssignment(pool, meter);
    this.tracer = tracer;
    this.indexed = indexed;
    Formula formula = base.formula;
    variables = new DenseVariables(formula);
    for (int i = 0; i < formula.clauses(); i++) {
      load(formula.clause(i), formula.size(i));
      // A RAT lemma will name no such clause, so LRAT must not hold it.
      if (clause.isTautology() || find() != NONE) {
        tracer.release(base.step(i));
      }
      add(base.step(i));
    }
  }

  /** Returns whether unit propagation refutes the clauses. Nothing changes after that. */
  boolean isRefuted() {
    return refuted;
  }

  /** Makes some DIMACS literals the current clause. */
  void load(int[] dimacs, int size) {
    meter.spend(1 + size);
    clause.clear();
    fingerprint = 0;
    for (int i = 0; i < size; i++) {
      int before = clause.size();
      clause.add(lit(dimacs[i]));
      fingerprint += clause.size() > before ? ProofLog.fingerprint(dimacs[i]) : 0;
    }
    assignment.allowVariables(variables.count());
  }

  int lit(int dimacs) {
    if (dimacs == 0 || dimacs == Integer.MIN_VALUE) {
      throw new IllegalArgumentException(dimacs + " is no literal");
    }
    return variables.lit(dimacs);
  }

  /** Returns the DIMACS literals of some lits. */
  int[] dimacs(int[] lits) {
    int[] dimacs = new int[lits.length];
    Arrays.setAll(dimacs, i -> variables.dimacs(lits[i]));
    return dimacs;
  }

  /** Returns a copy of the current clause's lits. */
  int[] lits() {
    int[] lits = new int[clause.size()];
    for (int i = 0; i < lits.length; i++) {
      lits[i] = clause.get(i);
    }
    return lits;
  }

  /** Returns the current clause's ref if it is there, or none. */
  int find() {
    return pool.find(fingerprint, clause);
  }

  /** Adds a copy of the current clause. */
  void add(@Nullable Step step) {
    if (refuted || clause.isTautology()) {
      return;
    }
    int ref = find();
    if (ref != NONE) {
      pool.copies[ref]++;
      return;
    }
    assignment.attach(store(lits(), fingerprint, step));
    if (assignment.level == 0) {
      refuted = !assignment.propagate();
      keepUnits();
    }
  }

  /** Deletes a copy of the current clause, if it is there and no unit. */
  void delete() {
    int ref = refuted || clause.size() < 2 ? NONE : find();
    if (ref != NONE && --pool.copies[ref] == 0) {
      assignment.detach(ref);
      tracer.release(pool.steps[ref]);
      pool.remove(ref);
    }
  }

  /** Returns the clauses that have a lit. */
  int[] containing(int lit) {
    if (occurrences == null) {
      occurrences =
          new PoolOccurrences(pool, var -> indexed.test(variables.dimacs(2 * var)), meter);
    }
    return occurrences.of(lit);
  }

  private int store(int[] lits, long sum, @Nullable Step step) {
    int ref = pool.add(lits, sum, step);
    if (occurrences != null) {
      occurrences.add(ref);
    }
    return ref;
  }

  private void keepUnits() {
    for (; units < assignment.size; units++) {
      int lit = assignment.trail[units];
      int reason = assignment.reasons[lit >> 1];
      meter.spend(pool.lits[reason].length);
      if (pool.lits[reason].length > 1) {
        long sum = ProofLog.fingerprint(variables.dimacs(lit));
        assignment.reasons[lit >> 1] = store(new int[] {lit}, sum, tracer.unit(this, lit, reason));
      }
    }
  }
}

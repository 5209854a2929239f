package org.cubeandconquer.proof.verify;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.cubeandconquer.api.spi.Verification;
import org.cubeandconquer.proof.limit.Meter;
import org.cubeandconquer.proof.limit.Stopped;
import org.cubeandconquer.proof.pieces.Step;
import org.jspecify.annotations.Nullable;

/**
 * One solver's log, which takes a lemma only once it has checked it. Any model of the base stays a
 * model of the log's clauses if the changeable variables are given other values. So the base
 * implies each clause here that has none of those.
 *
 * <p>Once a limit has broken off a step, the log ignores all later ones. If it is then asked to
 * prove a clause, the whole verification is given up.
 */
final class CheckingLog implements Verification.Log {
  private static final int[] NO_PAIRS = {};

  private final Verifier verifier;
  private final Base base;
  private final Tracer tracer;
  private final CheckCounts counts;
  private final Meter meter;
  private final boolean simplifying;
  private final IntPredicate changeable;

  /** The variables that {@link #newVariable} has returned, by their place above the formula's. */
  private final BitSet own = new BitSet();

  private @Nullable Database database;
  private @Nullable Rules rules;
  private long[] hints = new long[64];
  private int hintCount;
  private boolean hinted;
  private boolean stopped;

  /** Makes a simplifier's log if there is a set of frozen variables, and else a solver's. */
  CheckingLog(
      Verifier verifier,
      Base base,
      @Nullable BitSet frozen,
      Tracer tracer,
      CheckCounts counts,
      Meter meter) {
    this.meter = meter;
    this.verifier = verifier;
    this.base = base;
    this.tracer = tracer;
    this.counts = counts;
    simplifying = frozen != null;
    int declared = base.formula.variables();
    changeable =
        frozen != null
            ? variable -> !frozen.get(variable)
            : variable -> variable > declared && own.get(variable - declared);
  }

  @Override
  public boolean takesHints() {
    return true;
  }

  @Override
  public void hint(long fingerprint) {
    if (hintCount == hints.length) {
      hints = Arrays.copyOf(hints, 2 * hintCount);
    }
    hints[hintCount++] = fingerprint;
    hinted = true;
  }

  @Override
  public void add(int[] literals, int size) {
    add(literals, size, NO_PAIRS);
  }

  @Override
  public boolean takesSubstitutions() {
    return simplifying && verifier.isAlone();
  }

  @Override
  public boolean keepsDefinitions() {
    return verifier.keepsDefinitions();
  }

  @Override
  public void addSubstituted(int[] literals, int size, int[] pairs) {
    if (!takesSubstitutions()) {
      Verification.Log.super.addSubstituted(literals, size, pairs);
    }
    add(literals, size, pairs);
  }

  private void add(int[] literals, int size, int[] pairs) {
    unlessStopped(() -> check(literals, size, pairs));
    hintCount = 0;
  }

  private void check(int[] literals, int size, int[] pairs) {
    Database clauses = load(literals, size);
    if (clauses.isRefuted() || clauses.clause.isTautology() || clauses.find() != ClausePool.NONE) {
      clauses.add(null);
      return;
    }
    if (!isRup(clauses)) {
      if (!rules(clauses).isRedundant(pairs, changeable)) {
        throw verifier.refuse(Evidence.ofLemma(clauses, simplifying));
      }
      counts.redundant++;
    }
    counts.lemmas++;
    Step step = tracer.held(clauses);
    if (hinted || simplifying) {
      clauses.assignment.backtrack(0);
    }
    clauses.add(step);
  }

  @Override
  public void delete(int[] literals, int size) {
    unlessStopped(() -> load(literals, size).delete());
  }

  @Override
  public int newVariable() {
    int variable = simplifying ? 0 : verifier.newVariable(base);
    if (variable == 0) {
      return 0;
    }
    unlessStopped(() -> adoptIfUnknown(variable));
    return changeable.test(variable) ? variable : 0;
  }

  /** An index made before now lacks the variable's clauses, so there must be none. */
  private void adoptIfUnknown(int variable) {
    Database clauses = load(NO_PAIRS, 0);
    int known = clauses.variables.count();
    if ((clauses.lit(variable) >> 1) > known) {
      own.set(variable - base.formula.variables());
    }
  }

  @Override
  public void publish() {}

  @Override
  public Checked prove(int[] literals, int size) {
    int[] dimacs = Arrays.copyOf(literals, size);
    for (int literal : dimacs) {
      if (changeable.test(Math.abs(literal))) {
        throw verifier.refuse("a solver passed on a clause with its own variable " + literal);
      }
    }
    return verifier.checked(base, dimacs, follow(dimacs));
  }

  /**
   * Checks that a clause is here or is RUP, and returns its step for LRAT. If it has been stopped,
   * it gives the verification up instead.
   */
  @Nullable Step follow(int[] dimacs) {
    try {
      if (!isStopped()) {
        return derive(dimacs);
      }
    } catch (Stopped e) {
      stopped = true;
    }
    verifier.giveUp();
    return null;
  }

  private @Nullable Step derive(int[] dimacs) {
    Database clauses = load(dimacs, dimacs.length);
    int ref = clauses.find();
    if (clauses.clause.isTautology()) {
      return verifier.given(dimacs);
    } else if (clauses.isRefuted()) {
      clauses.clause.clear();
      tracer.trace(clauses, clauses.assignment.conflict, clauses.clause);
    } else if (ref != ClausePool.NONE) {
      Step step = clauses.pool.steps[ref];
      if (step == null || step.isLasting()) {
        return step;
      }
      tracer.note(step);
    } else if (!isRup(clauses)) {
      throw verifier.refuse(Evidence.ofLemma(clauses, simplifying));
    }
    return tracer.shared(clauses);
  }

  @Override
  public void use(Verification.Lemma lemma) {
    Checked checked = verifier.own(lemma, base);
    for (int literal : checked.dimacs) {
      if (changeable.test(Math.abs(literal))) {
        throw verifier.refuse("a shared clause has the variable " + literal + " of its recipient");
      }
    }
    unlessStopped(() -> load(checked.dimacs, checked.dimacs.length).add(checked.step));
  }

  @Override
  public long work() {
    return database == null ? 0 : database.assignment.work;
  }

  private void unlessStopped(Runnable step) {
    try {
      if (!isStopped()) {
        step.run();
      }
    } catch (Stopped e) {
      stopped = true;
    }
  }

  private boolean isStopped() {
    return stopped || verifier.hasGivenUp();
  }

  /** A solver that gives no hints is taken for a tree search. */
  private boolean isRup(Database clauses) {
    int count = hintCount;
    hintCount = 0;
    counts.hinted += count > 0 ? 1 : 0;
    return (hinted || simplifying)
        ? rules(clauses).isRup(hints, count)
        : rules(clauses).isRupAlongPath();
  }

  /** The clauses are copied only now, since many a log is never used. */
  private Database load(int[] literals, int size) {
    if (database == null) {
      database = new Database(base, tracer, changeable, meter);
    }
    database.load(literals, size);
    return database;
  }

  private Rules rules(Database clauses) {
    if (rules == null) {
      rules = new Rules(clauses);
    }
    return rules;
  }
}

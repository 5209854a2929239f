package org.cubeandconquer.cdcl.search;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Optional;
import java.util.Queue;
import org.cubeandconquer.api.spi.Theory;
import org.cubeandconquer.cdcl.state.Attacher;
import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Cone;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Propagator;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * Connects a {@link Theory} to the search (Fazekas and others, "IPASIR-UP", 2023).
 *
 * <p>The theory is told of the trail only when the search consults it, so it never hears of
 * tentative assignments. A literal that it implies goes on the trail with no reason, as a decision
 * does. Before a conflict is analyzed, those that the conflict rests on get their reasons. So
 * neither propagation nor analysis knows of theories.
 */
public final class TheoryHook {
  /** What came of consulting the theory. */
  enum Effect {
    NONE,
    /** The trail has changed, or the clauses are refuted. */
    MOVED,
    /** A false clause is the propagator's conflict. */
    CONFLICT
  }

  /** The work that a call of the theory is taken for, since its own is not known: 10 µs. */
  private static final int WORK_OF_A_CALL = 500;

  private final Theory theory;
  private final Variables variables;
  private final Trail trail;
  private final ClauseArena arena;
  private final Attacher attacher;
  private final Propagator propagator;
  private final Cone cone;
  private final Meter meter;
  private final Importer importer;
  private final Requests requests = new Requests();
  private final BitSet observed = new BitSet();
  private final int observedCount;

  /** The literals that the theory has heard of, in the order of the trail. */
  private final IntList told = new IntList();

  /** The implied literals on the trail, in its order. Some may have a reason by now. */
  private final IntList implied = new IntList();

  private boolean hasNews = true;
  private boolean accepted;

  public TheoryHook(
      Theory theory,
      Variables variables,
      Trail trail,
      ClauseArena arena,
      Attacher attacher,
      Propagator propagator,
      Cone cone,
      Meter meter,
      Importer importer) {
    this.theory = theory;
    this.variables = variables;
    this.trail = trail;
    this.arena = arena;
    this.attacher = attacher;
    this.propagator = propagator;
    this.cone = cone;
    this.meter = meter;
    this.importer = importer;
    for (int number : theory.observed()) {
      int var = variables.intern(number) >> 1;
      variables.set(var, Variables.FROZEN);
      observed.set(var);
    }
    observedCount = observed.cardinality();
  }

  /**
   * Lets the theory act on a trail that is propagated. If nothing comes of it, it has no objection.
   */
  Effect consult() {
    Effect effect = addWaitingClauses();
    if (effect != Effect.NONE) {
      return effect;
    }
    tell();
    if (hasNews) {
      hasNews = false;
      meter.work += WORK_OF_A_CALL;
      requests.literals.clear();
      theory.propagate(requests);
      effect = assignImplied();
      effect = effect == Effect.NONE ? addWaitingClauses() : effect;
    }
    return effect == Effect.NONE && !accepted && told.size == observedCount ? check() : effect;
  }

  /**
   * Gives a reason to each implied literal that a false literal, and a clause that is given as its
   * reason, rest on. Returns false if one turned out to hold on a lower level: the solver has then
   * gone back there, and there is nothing left to analyze.
   */
  boolean explainBehind(int lit, int reason) {
    tell();
    if (implied.isEmpty()) {
      return true;
    }
    cone.trace(lit, reason);
    boolean stands = true;
    for (int i = implied.size - 1; i >= 0 && stands; i--) {
      int next = implied.get(i);
      if (cone.restsOn(next)) {
        stands = giveReason(next);
      }
    }
    cone.clear();
    return stands;
  }

  private boolean giveReason(int lit) {
    int level = trail.level(lit);
    int[] clause = theory.explain(variables.dimacs(lit));
    if (!importer.prepare(clause, clause.length) || importer.lits.size < 2) {
      return false;
    }
    int reason = importer.attach(importer.lits.size - 1);
    if (trail.level < level) {
      return false;
    }
    trail.setReason(lit, reason);
    cone.trace(lit, reason);
    return true;
  }

  /** Brings the theory up to the trail. */
  private void tell() {
    while (isUndone(implied)) {
      implied.pop();
    }
    while (isUndone(told)) {
      theory.unassigned(variables.dimacs(told.pop()));
      hasNews = true;
      accepted = false;
    }
    for (int at = trail.untouched; at < trail.size; at++) {
      int lit = trail.lits[at];
      if (observed.get(lit >> 1)) {
        told.add(lit);
        theory.assigned(variables.dimacs(lit));
        hasNews = true;
      }
    }
    trail.untouched = trail.size;
  }

  /** Returns whether a backtrack has reached the last of some literals that were on the trail. */
  private boolean isUndone(IntList lits) {
    if (lits.isEmpty()) {
      return false;
    }
    int last = lits.get(lits.size - 1);
    return trail.values[last] <= 0 || trail.position(last) >= trail.untouched;
  }

  /**
   * Takes every implied literal. A conflict needs its clause now, and so does the proof of a unit.
   * The literals after a conflict would not outlast it, so their clauses are fetched too, and wait.
   */
  private Effect assignImplied() {
    Effect effect = Effect.NONE;
    int[] conflict = null;
    for (int i = 0; i < requests.literals.size; i++) {
      int dimacs = requests.literals.get(i);
      int lit = variables.find(dimacs);
      int value = trail.values[lit];
      if (value > 0) {
        continue;
      }
      effect = Effect.MOVED;
      if (conflict != null) {
        requests.clauses.add(new Waiting(theory.explain(dimacs).clone(), false));
      } else if (value < 0) {
        conflict = theory.explain(dimacs).clone();
      } else if (trail.level == 0) {
        add(theory.explain(dimacs), false);
        tell();
      }
      if (value == 0 && trail.level > 0) {
        trail.assign(lit, Trail.NO_REASON);
        tell();
        implied.add(lit);
      }
    }
    hasNews |= conflict != null;
    return conflict == null ? effect : add(conflict, false);
  }

  private Effect addWaitingClauses() {
    Effect effect = Effect.NONE;
    while (effect == Effect.NONE && !requests.clauses.isEmpty()) {
      Waiting next = requests.clauses.remove();
      effect = add(next.clause, next.keep);
    }
    return effect;
  }

  private Effect check() {
    meter.work += WORK_OF_A_CALL;
    Optional<int[]> objection = theory.check(requests);
    accepted = objection.isEmpty();
    return accepted ? Effect.NONE : add(objection.get(), false);
  }

  /** Adds a clause. One that the theory would give again need not be kept for good. */
  private Effect add(int[] clause, boolean keep) {
    IntList lits = importer.lits;
    if (!importer.prepare(clause, clause.length)) {
      return Effect.NONE;
    } else if (lits.size < 2) {
      return Effect.MOVED;
    }
    int first = lits.get(0);
    boolean conflict = trail.values[first] < 0 && trail.level(first) == trail.level(lits.get(1));
    int level = trail.level;
    int size = trail.size;
    int reason =
        conflict ? attacher.addLearned(lits, lits.size - 1) : importer.attach(lits.size - 1);
    if (keep && reason >= 0) {
      arena.unset(reason, ClauseArena.REDUNDANT);
    }
    if (conflict) {
      propagator.conflict(first, reason);
      return Effect.CONFLICT;
    }
    return trail.level == level && trail.size == size ? Effect.NONE : Effect.MOVED;
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Waiting(int[] clause, boolean keep) {}

  /** What the theory has asked for, and the solver has yet to do. */
  private final class Requests implements Theory.Solver {
    final Queue<Waiting> clauses = new ArrayDeque<>();
    final IntList literals = new IntList();

    @Override
    public int value(int literal) {
      return trail.values[variables.find(literal)];
    }

    @Override
    public void addClause(int... clause) {
      clauses.add(new Waiting(clause.clone(), true));
    }

    @Override
    public void imply(int literal) {
      literals.add(literal);
    }
  }
}

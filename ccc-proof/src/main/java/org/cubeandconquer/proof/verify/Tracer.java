package org.cubeandconquer.proof.verify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cubeandconquer.proof.clauses.LiteralSet;
import org.cubeandconquer.proof.pieces.Step;
import org.cubeandconquer.proof.pieces.Steps;
import org.jspecify.annotations.Nullable;

/**
 * Notes the clauses that one log's checks use, which are the hints of LRAT. Where nobody wants
 * those it does nothing. A fault here can only make an LRAT checker refuse.
 */
final class Tracer {
  private final @Nullable Steps steps;
  private final Step.Life life;
  private final List<Step> hints = new ArrayList<>();

  /** Each var as its odd lit. */
  private final LiteralSet seen = new LiteralSet();

  /** Takes, as {@code life}, that of the lemmas which the log itself holds. */
  Tracer(@Nullable Steps steps, Step.Life life) {
    this.steps = steps;
    this.life = life;
  }

  /** Notes the clauses that lead from some false lits to a conflict. */
  void trace(Database database, int conflict, LiteralSet assumed) {
    if (steps == null) {
      return;
    }
    LevelledAssignment assignment = database.assignment;
    ClausePool pool = database.pool;
    seen.clear();
    see(database, conflict);
    int position = assignment.size;
    while (position > 0 && assignment.levels[assignment.trail[position - 1] >> 1] > 0) {
      int lit = assignment.trail[--position];
      if (isImplied(lit, assumed)) {
        see(database, assignment.reasons[lit >> 1]);
      }
    }
    database.meter.spend(assignment.size - position);
    for (int i = 0; i < seen.size(); i++) {
      int lit = assignment.values[seen.get(i)] > 0 ? seen.get(i) : seen.get(i) ^ 1;
      if (assignment.levels[lit >> 1] == 0 && endsWith(lit, database, assumed)) {
        return;
      }
    }
    for (; position < assignment.size; position++) {
      if (endsWith(assignment.trail[position], database, assumed)) {
        return;
      }
    }
    note(pool.steps[conflict]);
  }

  /** Notes a true lit's reason if that is needed, and returns whether it is a conflict already. */
  private boolean endsWith(int lit, Database database, LiteralSet assumed) {
    if (!isImplied(lit, assumed)) {
      return false;
    }
    note(database.pool.steps[database.assignment.reasons[lit >> 1]]);
    return assumed.contains(lit);
  }

  private boolean isImplied(int lit, LiteralSet assumed) {
    return seen.contains(lit | 1) && !assumed.contains(lit ^ 1);
  }

  private void see(Database database, int ref) {
    database.meter.spend(database.pool.lits[ref].length);
    for (int lit : database.pool.lits[ref]) {
      seen.add(lit | 1);
    }
  }

  /** Returns the candidates of a RAT lemma in the order that LRAT wants. */
  int[] inOrder(int[] refs, ClausePool pool) {
    return steps == null
        ? refs
        : Arrays.stream(refs)
            .boxed()
            .sorted(Comparator.comparingLong(ref -> requireNonNull(pool.steps[ref]).serial()))
            .mapToInt(ref -> ref)
            .toArray();
  }

  /** Notes that the next hints are for the resolvent with a clause. */
  void candidate(@Nullable Step step) {
    if (step != null) {
      hints.add(Step.CANDIDATE);
      hints.add(step);
    }
  }

  void note(@Nullable Step step) {
    if (step != null) {
      hints.add(step);
    }
  }

  /** Returns the step of the current clause, which the log will hold. */
  @Nullable Step held(Database database) {
    return steps == null ? null : step(database.dimacs(database.lits()), life);
  }

  /** Returns the step of the current clause, which any log may use from now on. */
  @Nullable Step shared(Database database) {
    return steps == null ? null : step(database.dimacs(database.lits()), Step.Life.LASTING);
  }

  /** Returns the step of a lit that a clause implies at the root. */
  @Nullable Step unit(Database database, int lit, int reason) {
    if (steps == null) {
      return null;
    }
    for (int other : database.pool.lits[reason]) {
      if (other != lit) {
        note(database.pool.steps[database.assignment.reasons[other >> 1]]);
      }
    }
    note(database.pool.steps[reason]);
    return step(new int[] {database.variables.dimacs(lit)}, life);
  }

  /** The simplifiers' log has every clause to itself, since no other is used beside it. */
  void release(@Nullable Step step) {
    if (step != null && (life == Step.Life.RELEASED || !step.isLasting())) {
      requireNonNull(steps).delete(step);
      step.release();
    }
  }

  private Step step(int[] dimacs, Step.Life ofStep) {
    Step step = requireNonNull(steps).derive(dimacs, hints, ofStep);
    hints.clear();
    return step;
  }
}

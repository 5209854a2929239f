package org.cubeandconquer.cdcl.question;

import java.util.function.Consumer;
import org.cubeandconquer.cdcl.decide.Decider;
import org.cubeandconquer.cdcl.state.Attacher;
import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.util.IntList;

/** Reads all the solver's clauses, less what the root has settled. */
public final class HeldClauses {
  private final Trail trail;
  private final ClauseArena arena;
  private final Attacher attacher;
  private final Decider decider;

  public HeldClauses(Trail trail, ClauseArena arena, Attacher attacher, Decider decider) {
    this.trail = trail;
    this.arena = arena;
    this.attacher = attacher;
    this.decider = decider;
  }

  /** Returns roughly the words that the clauses take. */
  long size() {
    return arena.end + 2 * attacher.irredundant();
  }

  /**
   * Hands each clause over in a list that is reused. It leaves the solver at the root, detached.
   */
  void forEach(boolean withLearned, Consumer<IntList> reader) {
    decider.backtrack(0);
    attacher.detach();
    IntList clause = new IntList();
    for (int ref = 0; ref < arena.end; ref = arena.next(ref)) {
      if ((arena.isIrredundant(ref) || (withLearned && arena.isLearned(ref)))
          && readOpen(ref, clause)) {
        reader.accept(clause);
      }
    }
  }

  /** Reads a clause's unassigned literals, and returns false if it has a true one. */
  private boolean readOpen(int ref, IntList clause) {
    clause.clear();
    for (int i = 0; i < arena.size(ref); i++) {
      int lit = arena.lit(ref, i);
      if (trail.values[lit] > 0) {
        return false;
      } else if (trail.values[lit] == 0) {
        clause.add(lit);
      }
    }
    return true;
  }
}

package org.cubeandconquer.cdcl.eliminate;

import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.Renumbering;

/** Renumbers the variables so that the active ones are dense, and share their cache lines. */
public final class Compactor {
  private final Variables variables;
  private final Trail trail;
  private final ClauseArena arena;
  private final Meter meter;
  private int inactiveBefore;

  public Compactor(State state) {
    variables = state.variables;
    trail = state.trail;
    arena = state.arena;
    meter = state.meter;
  }

  /** Returns whether a tenth of the variables have gone since the last time. */
  public boolean isDue() {
    return 10L * (inactive() - inactiveBefore) > variables.count() - inactiveBefore;
  }

  /** Renumbers. The clauses must be detached. */
  public void run() {
    int[] newOf = new int[variables.count()];
    int front = 0;
    int back = newOf.length;
    for (int var = 0; var < newOf.length; var++) {
      boolean active = trail.isOpen(var) && !variables.is(var, Variables.ELIMINATED);
      newOf[var] = active ? front++ : --back;
    }
    Renumbering renumbering = new Renumbering(newOf);
    for (int ref = 0; ref < arena.end; ref = arena.next(ref)) {
      renumbering.rename(arena.words, ref + ClauseArena.LITS, arena.stop(ref));
    }
    variables.renumber(renumbering);
    inactiveBefore = inactive();
    meter.work += 10L * newOf.length + arena.end / 2;
    meter.count(Count.COMPACTIONS);
  }

  private int inactive() {
    return variables.eliminated() + trail.size;
  }
}

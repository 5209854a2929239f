package org.cubeandconquer.cdcl.state;

import org.cubeandconquer.api.spi.Context;

/**
 * Makes and connects the parts of this package. It has no behaviour: a technique picks the parts
 * that it uses in its constructor, so its fields say what it touches.
 */
public final class State {
  public final Meter meter = new Meter();
  public final Variables variables = new Variables();
  public final Trail trail = variables.register(new Trail());
  public final Watches watches = variables.register(new Watches());
  public final Marks marks = variables.register(new Marks());
  public final Extension extension = variables.register(new Extension(variables));
  public final ClauseArena arena = new ClauseArena();
  public final Propagator propagator = new Propagator(trail, arena, watches, meter);
  public final Proof proof;
  public final Clauses clauses;
  public final Attacher attacher;
  public final Context context;
  public final Tiers tiers;

  /**
   * Makes a state without clauses.
   *
   * @param ownsProof whether no other solver uses the proof, so that any clause may be deleted
   */
  public State(Context context, boolean ownsProof) {
    this.context = context;
    tiers = new Tiers(context);
    proof = new Proof(context, variables, trail, meter);
    clauses = new Clauses(variables, trail, arena, proof, ownsProof);
    attacher = new Attacher(variables, trail, arena, watches, clauses, meter);
  }

  /** Forgets all variables and clauses, and keeps the memory. */
  public void clear() {
    variables.clear();
    attacher.detach();
    arena.end = 0;
    proof.clear();
  }
}

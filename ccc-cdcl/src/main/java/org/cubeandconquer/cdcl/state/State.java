package org.cubeandconquer.cdcl.state;

import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.cdcl.options.Options;

/**
 * Makes and connects the parts of this package. Only the classes that put a solver together see it;
 * every other is handed the parts that it uses.
 */
public final class State {
  public final Meter meter = new Meter();
  public final Variables variables = new Variables();
  public final ClauseArena arena = new ClauseArena();
  public final Trail trail = variables.register(new Trail(variables));
  public final Watches watches = variables.register(new Watches());
  public final Marks marks = variables.register(new Marks());
  public final Extension extension = variables.register(new Extension(variables, arena));
  public final FixedValues fixed = new FixedValues();
  public final Propagator propagator = new Propagator(trail, arena, watches, meter);
  public final Cone cone = new Cone(trail, arena, meter);
  public final Tiers tiers;
  public final Proof proof;
  public final Clauses clauses;
  public final Attacher attacher;
  public final Loader loader;

  /**
   * Makes a state without clauses.
   *
   * @param ownsProof whether no other solver uses the proof, so that any clause may be deleted
   */
  public State(Context context, boolean ownsProof) {
    tiers = new Tiers(context.get(Options.DYNAMIC_TIERS));
    proof = new Proof(context.proof(), context.exchange(), variables, trail, meter);
    clauses = new Clauses(variables, trail, arena, proof, marks, ownsProof);
    attacher = new Attacher(variables, trail, arena, watches, clauses, meter);
    loader = new Loader(variables, arena, clauses, extension, fixed, meter);
  }

  /** Forgets all variables and clauses, and keeps the memory. */
  public void clear() {
    variables.clear();
    attacher.forgetWatches();
    arena.end = 0;
    proof.clear();
  }
}

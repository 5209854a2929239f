package org.cubeandconquer.cdcl.decide;

import org.cubeandconquer.cdcl.state.Options;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.Heap;
import org.cubeandconquer.cdcl.util.IntList;
import org.cubeandconquer.cdcl.util.Renumbering;

/** The stable mode's order: scores that decay exponentially (Eén and Sörensson, 2003). */
final class Vsids implements VariableOrder {
  private static final double MAX_SCORE = 1e150;

  private final Variables variables;
  private final Trail trail;
  private final Heap heap = new Heap();
  private final double growth;
  private double increment = 1;

  Vsids(State state) {
    variables = state.variables;
    trail = state.trail;
    growth = 1 / state.context.get(Options.DECAY);
  }

  @Override
  public int next() {
    while (!heap.isEmpty()) {
      int var = heap.top();
      if (trail.isOpen(var) && !variables.is(var, Variables.ELIMINATED)) {
        return var;
      }
      heap.pop();
    }
    return Variables.NONE;
  }

  @Override
  public void release(int from) {
    for (int i = from; i < trail.size; i++) {
      heap.add(trail.lits[i] >> 1);
    }
  }

  @Override
  public void bump(IntList lits) {
    for (int i = 0; i < lits.size; i++) {
      int var = lits.get(i) >> 1;
      heap.setScore(var, heap.score(var) + increment);
    }
    increment *= growth;
    if (increment > MAX_SCORE) {
      heap.scale(1 / increment);
      increment = 1;
    }
  }

  @Override
  public boolean prefers(int var, int other) {
    return heap.score(var) > heap.score(other);
  }

  @Override
  public void resume() {
    for (int var = variables.count() - 1; var >= 0; var--) {
      heap.add(var);
    }
  }

  @Override
  public void activate(int var) {
    heap.add(var);
  }

  @Override
  public void grow(int capacity) {
    heap.grow(capacity);
  }

  @Override
  public void renumber(Renumbering renumbering) {
    heap.renumber(renumbering);
    resume();
  }

  @Override
  public void clear() {
    heap.clear();
  }
}

package org.cubeandconquer.cdcl.decide;

import java.util.Arrays;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;
import org.cubeandconquer.cdcl.util.Ranking;
import org.cubeandconquer.cdcl.util.Renumbering;

/** The focused mode's order: a queue in which bumped variables move to the front (Ryan, 2004). */
final class MoveToFront implements VariableOrder {
  private static final int NONE = Variables.NONE;

  private final Variables variables;
  private final Trail trail;
  private final Ranking ranking = new Ranking();
  private int[] older = new int[0];
  private int[] newer = new int[0];

  /** When each variable was last moved, or 0 for one that is not in the queue. */
  private int[] stamps = new int[0];

  private int clock;
  private int front = NONE;

  /** Every variable that is newer than this one has a value. */
  private int cursor = NONE;

  MoveToFront(State state) {
    variables = state.variables;
    trail = state.trail;
  }

  @Override
  public int next() {
    int var = cursor;
    while (var != NONE && (!trail.isOpen(var) || variables.is(var, Variables.ELIMINATED))) {
      var = older[var];
    }
    cursor = var;
    return var;
  }

  @Override
  public void release(int from) {
    int newest = cursor == NONE ? 0 : stamps[cursor];
    int[] lits = trail.lits;
    for (int i = from, size = trail.size; i < size; i++) {
      int var = lits[i] >> 1;
      if (stamps[var] > newest) {
        newest = stamps[var];
        cursor = var;
      }
    }
  }

  @Override
  public void bump(IntList lits) {
    ranking.clear();
    for (int i = 0; i < lits.size; i++) {
      int var = lits.get(i) >> 1;
      ranking.add(stamps[var], var);
    }
    ranking.sort();
    for (int i = 0; i < ranking.size(); i++) {
      moveToFront(ranking.value(i));
    }
    cursor = front;
  }

  @Override
  public boolean prefers(int var, int other) {
    return stamps[var] > stamps[other];
  }

  @Override
  public void resume() {
    cursor = front;
  }

  @Override
  public void activate(int var) {
    moveToFront(var);
    cursor = front;
  }

  @Override
  public void grow(int capacity) {
    older = Arrays.copyOf(older, capacity);
    newer = Arrays.copyOf(newer, capacity);
    stamps = Arrays.copyOf(stamps, capacity);
  }

  /** The trail and the flags have their new numbers already. */
  @Override
  public void renumber(Renumbering renumbering) {
    IntList order = dismantle();
    while (!order.isEmpty()) {
      int var = renumbering.var(order.pop());
      if (trail.isOpen(var) && !variables.is(var, Variables.ELIMINATED)) {
        moveToFront(var);
      }
    }
    cursor = front;
  }

  @Override
  public void clear() {
    Arrays.fill(stamps, 0);
    clock = 0;
    front = NONE;
    cursor = NONE;
  }

  private void moveToFront(int var) {
    if (clock == Integer.MAX_VALUE) {
      for (IntList order = dismantle(); !order.isEmpty(); ) {
        moveToFront(order.pop());
      }
    }
    if (var != front) {
      if (stamps[var] != 0) {
        older[newer[var]] = older[var];
        if (older[var] != NONE) {
          newer[older[var]] = newer[var];
        }
      }
      older[var] = front;
      if (front != NONE) {
        newer[front] = var;
      }
      front = var;
    }
    stamps[var] = ++clock;
  }

  /** Empties the queue, and returns its variables with the front first. */
  private IntList dismantle() {
    IntList order = new IntList();
    for (; front != NONE; front = older[front]) {
      order.add(front);
    }
    clear();
    return order;
  }
}

package org.cubeandconquer.cdcl.decide;

import java.util.Arrays;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.PerVariable;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The literals that the caller would like to be true. They are the first decisions of a call, which
 * gives the best model in their order (Di Rosa, Giunchiglia and Maratea, 2010). A fixed order can
 * make a search far longer, so after some conflicts they only give their variables' values.
 */
public final class Preferences implements PerVariable {
  /** The conflicts of a call in which the preferred literals go first. The API promises these. */
  private static final int LEADING_CONFLICTS = 100;

  private final Trail trail;
  private final Meter meter;

  /** The literals as they were given. Only the last one of each variable counts. */
  private final IntList given = new IntList();

  /** For each variable, one more than the index of its literal that counts, or 0. */
  private int[] places = new int[0];

  /** Literals that lead in place of the given ones, while a backbone is sought. */
  private @Nullable IntList wanted;

  private boolean tidy = true;
  private int cursor;
  private long lastConflict;

  public Preferences(Trail trail, Meter meter) {
    this.trail = trail;
    this.meter = meter;
  }

  /** Returns whether decisions are left to the heuristics alone. */
  public boolean isEmpty() {
    return given.isEmpty() && wanted == null;
  }

  /** Returns whether a variable must stay for the sake of a preference. */
  public boolean needs(int var) {
    return places[var] != 0;
  }

  public void add(int lit) {
    given.add(lit);
    places[lit >> 1] = given.size;
    tidy = false;
  }

  /** Forgets the preferences that the root has settled. */
  public void dropFixed() {
    for (int i = 0; i < given.size; i++) {
      if (trail.rootValue(given.get(i)) != 0) {
        places[given.get(i) >> 1] = 0;
        tidy = false;
      }
    }
  }

  /** Lets a list lead, which may change between calls; or, for null, the given literals again. */
  public void leadWith(@Nullable IntList lits) {
    wanted = lits;
  }

  /** Begins a call. */
  public void start() {
    if (!tidy) {
      dropOutdated();
    }
    cursor = 0;
    lastConflict = meter.conflicts + LEADING_CONFLICTS;
  }

  @Override
  public void grow(int capacity) {
    places = Arrays.copyOf(places, capacity);
  }

  /** Returns the literal to decide before the heuristics are asked, or {@link Variables#NONE}. */
  int leader() {
    IntList leaders = wanted == null ? given : wanted;
    for (; cursor < leaders.size && meter.conflicts <= lastConflict; cursor++) {
      meter.work++;
      if (trail.isFree(leaders.get(cursor) >> 1)) {
        return leaders.get(cursor);
      }
    }
    return Variables.NONE;
  }

  /** Returns the preferred literal of a literal's variable, or else that literal. */
  int orElse(int lit) {
    return given.isEmpty() || places[lit >> 1] == 0 ? lit : given.get(places[lit >> 1] - 1);
  }

  void noteBacktrack() {
    cursor = 0;
  }

  private void dropOutdated() {
    int size = given.size;
    given.clear();
    for (int i = 0; i < size; i++) {
      if (places[given.get(i) >> 1] == i + 1) {
        add(given.get(i));
      }
    }
    tidy = true;
  }
}

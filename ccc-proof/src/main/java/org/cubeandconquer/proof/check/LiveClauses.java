package org.cubeandconquer.proof.check;

import static org.cubeandconquer.proof.clauses.ClauseStore.DEAD;
import static org.cubeandconquer.proof.clauses.ClauseStore.NONE;

import org.cubeandconquer.proof.clauses.ClauseStore;
import org.cubeandconquer.proof.clauses.ClauseTable;
import org.cubeandconquer.proof.clauses.LiteralSet;
import org.cubeandconquer.proof.limit.Meter;

/** The clauses at the backward pass's current step, found by their lits. */
final class LiveClauses {
  private final ClauseStore store;
  private final Meter meter;
  private final ClauseTable table;
  private final LiteralSet lits = new LiteralSet();
  // Only SR steps look clauses up, and those come first in a proof: by then most of these are dead.
  private final IntStack unindexed = new IntStack();

  LiveClauses(ClauseStore store, Meter meter) {
    this.meter = meter;
    this.store = store;
    table = new ClauseTable(store);
  }

  void add(int ref) {
    unindexed.push(ref);
  }

  /** Returns the live clause of these lits, or none. */
  int find(LiteralSet clause) {
    while (!unindexed.isEmpty()) {
      int ref = unindexed.pop();
      meter.spend(1 + store.size(ref));
      if (!store.is(ref, DEAD)) {
        index(ref);
      }
    }
    int ref = table.ref(table.find(clause));
    return ref == NONE || store.is(ref, DEAD) ? NONE : ref;
  }

  private void index(int ref) {
    lits.clear();
    for (int i = 0; i < store.size(ref); i++) {
      lits.add(store.lit(ref, i));
    }
    int slot = table.find(lits);
    if (table.ref(slot) != NONE) {
      table.remove(slot);
      slot = table.find(lits);
    }
    table.put(slot, lits, ref);
  }
}

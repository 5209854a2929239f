package org.cubeandconquer.proof.clauses;

import java.util.Arrays;

/**
 * The multiset of the clauses that are in the formula, found by their lits in any order. Copies of
 * a clause are counted, not stored, so a lemma that threads share is checked once.
 */
public final class ClauseTable {
  private final ClauseStore store;
  // Linear probing. A slot has the hash in its high half and the ref in its low half.
  private long[] slots = new long[64];
  private int[] copies = new int[64];
  private int count;

  /** Starts an empty table. */
  public ClauseTable(ClauseStore store) {
    this.store = store;
  }

  /** Returns the slot that has a clause or would take it. It is valid until the next change. */
  public int find(LiteralSet clause) {
    int hash = hash(clause);
    int mask = slots.length - 1;
    int slot = hash & mask;
    while (slots[slot] != 0 && !(hashOf(slots[slot]) == hash && matches(ref(slot), clause))) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  /** Returns the clause in a slot, or {@link ClauseStore#NONE}. */
  public int ref(int slot) {
    return (int) slots[slot];
  }

  /** Returns how many copies the clause in a slot has. */
  public int copies(int slot) {
    return copies[slot];
  }

  /** Changes the number of copies in a slot, to no fewer than one. */
  public void addCopies(int slot, int change) {
    copies[slot] += change;
  }

  /** Puts the first copy of a clause into the empty slot that was found for it. */
  public void put(int slot, LiteralSet clause, int ref) {
    slots[slot] = (long) hash(clause) << 32 | ref;
    copies[slot] = 1;
    if (++count > slots.length / 4 * 3) {
      grow();
    }
  }

  /** Empties a slot, and closes the gap that would hide the clauses behind it. */
  public void remove(int slot) {
    int mask = slots.length - 1;
    int gap = slot;
    for (int next = (gap + 1) & mask; slots[next] != 0; next = (next + 1) & mask) {
      if (((next - hashOf(slots[next])) & mask) >= ((next - gap) & mask)) {
        slots[gap] = slots[next];
        copies[gap] = copies[next];
        gap = next;
      }
    }
    slots[gap] = 0;
    count--;
  }

  /** Returns the refs of all clauses, oldest first. */
  public int[] refs() {
    int[] refs = new int[count];
    int found = 0;
    for (long slot : slots) {
      if (slot != 0) {
        refs[found++] = (int) slot;
      }
    }
    Arrays.sort(refs);
    return refs;
  }

  private void grow() {
    long[] oldSlots = slots;
    int[] oldCopies = copies;
    slots = new long[2 * oldSlots.length];
    copies = new int[slots.length];
    int mask = slots.length - 1;
    for (int old = 0; old < oldSlots.length; old++) {
      if (oldSlots[old] != 0) {
        int slot = hashOf(oldSlots[old]) & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = oldSlots[old];
        copies[slot] = oldCopies[old];
      }
    }
  }

  private boolean matches(int ref, LiteralSet clause) {
    boolean same = store.size(ref) == clause.size();
    for (int i = 0; same && i < clause.size(); i++) {
      same = clause.contains(store.lit(ref, i));
    }
    return same;
  }

  private static int hashOf(long slot) {
    return (int) (slot >>> 32);
  }

  /** A sum, so that the order of the lits does not matter. */
  private static int hash(LiteralSet clause) {
    long sum = 0;
    for (int i = 0; i < clause.size(); i++) {
      long mixed = clause.get(i) * 0x9E3779B97F4A7C15L;
      sum += (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
    }
    return (int) (sum >>> 32);
  }
}

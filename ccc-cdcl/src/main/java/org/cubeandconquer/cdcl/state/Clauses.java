package org.cubeandconquer.cdcl.state;

import org.cubeandconquer.cdcl.util.IntList;

/**
 * Adds, changes and removes clauses, and keeps the proof and the variables' flags in step. Binary
 * clauses are never forgotten, so they all count as irredundant.
 */
public final class Clauses {
  private final Variables variables;
  private final Trail trail;
  private final ClauseArena arena;
  private final Proof proof;
  private final Marks marks;
  private final boolean ownsProof;
  private final IntList kept = new IntList();

  Clauses(
      Variables variables,
      Trail trail,
      ClauseArena arena,
      Proof proof,
      Marks marks,
      boolean ownsProof) {
    this.variables = variables;
    this.trail = trail;
    this.arena = arena;
    this.proof = proof;
    this.marks = marks;
    this.ownsProof = ownsProof;
  }

  /** Returns whether the clauses are known to have no model. */
  public boolean refuted() {
    return proof.refuted();
  }

  /**
   * Removes from a list its repeats and the literals that are false at the root. Returns false,
   * leaving the list in no useful state, if it is a tautology or true at the root.
   */
  public boolean normalize(IntList lits) {
    int size = lits.size;
    boolean needed = true;
    lits.clear();
    for (int i = 0; needed && i < size; i++) {
      int lit = lits.get(i);
      int value = trail.rootValue(lit);
      needed = value <= 0 && !marks.has(lit ^ 1);
      if (value == 0 && !marks.has(lit)) {
        marks.set(lit, true);
        lits.add(lit);
      }
    }
    marks.set(lits, false);
    return needed;
  }

  /** Stores, unwatched and at the root, any clause of which the proof has the caller's copy. */
  public void accept(IntList lits) {
    int given = lits.size;
    if (proof.refuted() || !normalize(lits)) {
      return;
    }
    if (given == 1 && lits.size == 1) {
      proof.acceptUnit(lits.get(0));
    } else if (lits.size < 2) {
      deriveShort(lits);
    } else if (lits.size == given) {
      store(lits, ClauseArena.PINNED);
    } else {
      derive(lits);
    }
  }

  /**
   * Logs and stores, unwatched, a clause of two or more literals that follows by unit propagation
   * or is RAT on its first literal. Returns its ref.
   */
  public int derive(IntList lits) {
    proof.add(lits);
    return store(lits, 0);
  }

  /** Removes a clause. Its watches are the caller's to remove. */
  public void remove(int ref) {
    assert !arena.is(ref, ClauseArena.GARBAGE) : "the proof would lose the clause twice";
    retire(ref);
    arena.set(ref, ClauseArena.GARBAGE);
  }

  /**
   * Replaces an unwatched clause, at the root, by one that is no longer and follows by unit
   * propagation. If that has fewer than two literals, the clause is garbage afterwards.
   */
  public void replace(int ref, IntList lits) {
    assert !arena.is(ref, ClauseArena.GARBAGE) && lits.size <= arena.size(ref);
    if (lits.size < 2) {
      deriveShort(lits);
      remove(ref);
      return;
    }
    proof.add(lits);
    retire(ref);
    arena.overwrite(ref, lits.data, lits.size);
    arena.unset(ref, ClauseArena.PINNED | (lits.size == 2 ? ClauseArena.REDUNDANT : 0));
    arena.lowerGlue(ref, lits.size - 1);
    flagVariables(ref, Variables.TOUCHED);
  }

  /** Derives, at the root, a clause of one literal or none. */
  public void deriveShort(IntList lits) {
    if (lits.isEmpty()) {
      proof.refute();
    } else {
      proof.deriveUnit(lits.get(0));
    }
  }

  /**
   * Brings an unwatched clause up to date with the root's units and the eliminated variables, and
   * returns whether it is still there.
   */
  public boolean tidy(int ref) {
    if (arena.is(ref, ClauseArena.GARBAGE)) {
      return false;
    }
    assert trail.level == 0;
    boolean redundant = arena.is(ref, ClauseArena.REDUNDANT);
    boolean falsified = false;
    for (int i = 0, size = arena.size(ref); i < size; i++) {
      int lit = arena.lit(ref, i);
      if (trail.values[lit] > 0 || (redundant && variables.is(lit >> 1, Variables.ELIMINATED))) {
        remove(ref);
        return false;
      }
      falsified |= trail.values[lit] < 0;
    }
    if (falsified) {
      kept.clear();
      for (int i = 0; i < arena.size(ref); i++) {
        if (trail.values[arena.lit(ref, i)] == 0) {
          kept.add(arena.lit(ref, i));
        }
      }
      replace(ref, kept);
    }
    return !arena.is(ref, ClauseArena.GARBAGE);
  }

  private int store(IntList lits, int flags) {
    int ref = arena.add(lits.data, lits.size, flags, 0);
    flagVariables(ref, Variables.TOUCHED);
    return ref;
  }

  private void retire(int ref) {
    if (ownsProof || !arena.is(ref, ClauseArena.PINNED)) {
      proof.delete(arena, ref);
    }
    flagVariables(ref, Variables.THINNED);
  }

  private void flagVariables(int ref, int flag) {
    if (!arena.is(ref, ClauseArena.REDUNDANT)) {
      for (int i = 0, size = arena.size(ref); i < size; i++) {
        variables.set(arena.lit(ref, i) >> 1, flag);
      }
    }
  }
}

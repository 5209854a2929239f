package org.cubeandconquer.cdcl.equivalence;

import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Clauses;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Extension;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.state.Watches;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * Replaces literals that imply each other through binary clauses by one of them (Aspvall, Plass and
 * Tarjan, 1979; Van Gelder, 2005).
 */
public final class Substituter {
  private final Variables variables;
  private final ClauseArena arena;
  private final Watches edges;
  private final Clauses clauses;
  private final Extension extension;
  private final Meter meter;
  private final Components components;
  private final IntList lits = new IntList();

  public Substituter(
      Variables variables,
      ClauseArena arena,
      Watches edges,
      Clauses clauses,
      Extension extension,
      Meter meter,
      Components components) {
    this.variables = variables;
    this.arena = arena;
    this.edges = edges;
    this.clauses = clauses;
    this.extension = extension;
    this.meter = meter;
    this.components = components;
  }

  /** Substitutes. The clauses must be detached. */
  public void run() {
    boolean computed = buildGraph() && !clauses.refuted() && components.compute();
    edges.clear();
    int end = arena.end;
    if (!computed || !storeEquivalences() || arena.end == end) {
      return;
    }
    for (int ref = 0; ref < end; ref = arena.next(ref)) {
      if (clauses.refuted() || meter.interruptedAfter(3 + (arena.size(ref) >> 2))) {
        return;
      }
      rewrite(ref);
    }
    for (int ref = end; ref < arena.end; ref = arena.next(arena.next(ref))) {
      eliminate(ref, arena.next(ref));
    }
  }

  private boolean buildGraph() {
    for (int ref = 0; ref < arena.end && !meter.interrupted(); ref = arena.next(ref)) {
      meter.work += 3 + (arena.size(ref) >> 3);
      if (clauses.tidy(ref) && arena.size(ref) == 2) {
        edges.expect(arena.lit(ref, 0) ^ 1);
        edges.expect(arena.lit(ref, 1) ^ 1);
      }
    }
    edges.layOut();
    for (int ref = 0; ref < arena.end && !meter.interruptedAfter(2); ref = arena.next(ref)) {
      if (arena.size(ref) == 2 && !arena.is(ref, ClauseArena.GARBAGE)) {
        edges.add(arena.lit(ref, 0) ^ 1, arena.lit(ref, 1), Watches.BINARY);
        edges.add(arena.lit(ref, 1) ^ 1, arena.lit(ref, 0), Watches.BINARY);
      }
    }
    return !meter.interrupted();
  }

  /** Ties each variable to its representative directly. Returns false if that refutes the rest. */
  private boolean storeEquivalences() {
    for (int lit = 0; lit < 2 * variables.count(); lit++) {
      int representative = components.representative(lit);
      if (representative == components.representative(lit ^ 1)) {
        lits.clear();
        lits.add(lit);
        clauses.deriveShort(lits);
        lits.clear();
        clauses.deriveShort(lits);
        return false;
      } else if (representative != lit) {
        clauses.derive(lits.setTo(lit, representative ^ 1));
      }
    }
    return true;
  }

  private void rewrite(int ref) {
    if (arena.is(ref, ClauseArena.GARBAGE)) {
      return;
    }
    boolean changed = false;
    lits.clear();
    for (int i = 0, size = arena.size(ref); i < size; i++) {
      int representative = components.representative(arena.lit(ref, i));
      changed |= representative != arena.lit(ref, i);
      lits.add(representative);
    }
    if (changed && clauses.normalize(lits)) {
      clauses.replace(ref, lits);
    } else if (changed) {
      clauses.remove(ref);
    }
  }

  /** A frozen variable stays, and these two clauses are all that name it. */
  private void eliminate(int positive, int negative) {
    int lit = arena.lit(positive, 0);
    if (!variables.is(lit >> 1, Variables.FROZEN)) {
      extension.eliminate(lit >> 1);
      extension.push(lit, positive);
      extension.push(lit ^ 1, negative);
      clauses.remove(positive);
      clauses.remove(negative);
      meter.count(Count.SUBSTITUTED);
    }
  }
}

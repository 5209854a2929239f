package org.cubeandconquer.cdcl.eliminate;

import java.util.function.IntConsumer;
import org.cubeandconquer.api.spi.VariableHeap;
import org.cubeandconquer.cdcl.occur.Occurrences;
import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Extension;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * Bounded variable elimination (Eén and Biere, 2005), cheapest variable first. Each time that it
 * has little left to do, it lets an elimination add more clauses, by doubling as in GlueMiniSat and
 * CaDiCaL.
 */
public final class Eliminator {
  /** Kissat's limit. */
  private static final int MAX_OCCURRENCES = 2000;

  private final Variables variables;
  private final Trail trail;
  private final ClauseArena arena;
  private final Extension extension;
  private final Meter meter;
  private final Occurrences occurrences;
  private final IntConsumer subsumer;
  private final Resolver resolver;

  private final IntList lits = new IntList();
  private final IntList neighbours = new IntList();
  private int growth;

  /** Takes, as {@code subsumer}, what is done with the ref of each resolvent. */
  public Eliminator(
      Variables variables,
      Trail trail,
      ClauseArena arena,
      Extension extension,
      Meter meter,
      Occurrences occurrences,
      Resolver resolver,
      IntConsumer subsumer) {
    this.variables = variables;
    this.trail = trail;
    this.arena = arena;
    this.extension = extension;
    this.meter = meter;
    this.occurrences = occurrences;
    this.resolver = resolver;
    this.subsumer = subsumer;
  }

  /** Tries the variables that lost a clause, and returns whether it got through them all. */
  public boolean run(long budget) {
    long limit = meter.work + budget;
    VariableHeap candidates = new VariableHeap();
    for (int var = 0; var < variables.count() && !meter.interruptedAfter(1); var++) {
      schedule(var, candidates);
    }
    while (!candidates.isEmpty() && meter.below(limit) && occurrences.propagate()) {
      int var = candidates.pop();
      variables.unset(var, Variables.THINNED);
      int clauses = occurrences.count(2 * var) + occurrences.count(2 * var + 1);
      meter.work += 10;
      if (trail.isFree(var) && clauses <= MAX_OCCURRENCES && resolver.resolve(var, growth)) {
        eliminate(var);
        for (int i = 0; i < neighbours.size; i++) {
          schedule(neighbours.get(i) >> 1, candidates);
        }
      }
    }
    return candidates.isEmpty() && !meter.interrupted();
  }

  /** Returns how many clauses an elimination may add by now. */
  public int growth() {
    return growth;
  }

  /** Allows more growth from now on, which makes every variable a candidate again. */
  public void loosen(int maxGrowth) {
    if (growth < maxGrowth) {
      growth = Math.min(maxGrowth, Math.max(1, 2 * growth));
      for (int var = 0; var < variables.count(); var++) {
        variables.set(var, Variables.THINNED);
      }
    }
  }

  private void schedule(int var, VariableHeap candidates) {
    if (variables.is(var, Variables.THINNED)
        && !variables.is(var, Variables.FROZEN)
        && trail.isFree(var)) {
      double positive = occurrences.count(2 * var);
      double negative = occurrences.count(2 * var + 1);
      candidates.setScore(var, -(positive * negative + positive + negative));
      candidates.add(var);
      meter.work += 4;
    }
  }

  private void eliminate(int var) {
    int firstResolvent = arena.end;
    IntList resolvents = resolver.resolvents;
    for (int at = 0; at < resolvents.size; at += resolvents.get(at) + 1) {
      lits.clear();
      lits.addAll(resolvents.data, at + 1, resolvents.get(at));
      occurrences.deriveNormalized(lits);
    }
    neighbours.clear();
    extension.eliminate(var);
    retire(2 * var);
    retire(2 * var + 1);
    for (int ref = firstResolvent; ref < arena.end && !meter.interrupted(); ref = arena.next(ref)) {
      subsumer.accept(ref);
    }

    meter.count(Count.ELIMINATED);
    meter.count(Count.ELIMINATED_GATES, resolver.usedGate() ? 1 : 0);
  }

  private void retire(int witness) {
    for (int i = occurrences.purge(witness) - 1; i >= 0; i--) {
      int ref = occurrences.ref(witness, i);
      extension.push(witness, ref);
      arena.append(ref, neighbours);

      occurrences.remove(ref);
    }
  }
}

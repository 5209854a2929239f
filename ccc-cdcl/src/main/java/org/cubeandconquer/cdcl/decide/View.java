package org.cubeandconquer.cdcl.decide;

import java.util.function.IntConsumer;
import org.cubeandconquer.api.ClauseConsumer;
import org.cubeandconquer.api.spi.SearchView;
import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.state.Watches;
import org.cubeandconquer.cdcl.util.IntList;

/** What heuristics see of the search. Their variable is the solver's {@code var} plus one. */
public final class View implements SearchView {
  private final Variables variables;
  private final Trail trail;
  private final ClauseArena arena;
  private final Watches watches;
  private final Modes modes;
  private final Meter meter;
  private long cubes;

  public View(
      Variables variables,
      Trail trail,
      ClauseArena arena,
      Watches watches,
      Modes modes,
      Meter meter) {
    this.variables = variables;
    this.trail = trail;
    this.arena = arena;
    this.watches = watches;
    this.modes = modes;
    this.meter = meter;
  }

  /** Returns the heuristics' number for a literal's variable. */
  public static int variableOf(int lit) {
    return (lit >> 1) + 1;
  }

  /** Returns the positive literal of a heuristic's variable. */
  public static int litOf(int variable) {
    return 2 * (variable - 1);
  }

  public void noteNewCube() {
    cubes++;
  }

  @Override
  public int variables() {
    return variables.count();
  }

  @Override
  public int dimacs(int variable) {
    return variables.is(variable - 1, Variables.PRIVATE) ? 0 : variables.dimacs(litOf(variable));
  }

  @Override
  public boolean isFree(int variable) {
    return trail.isFree(variable - 1);
  }

  @Override
  public boolean isTrue(int variable) {
    return trail.values[litOf(variable)] > 0;
  }

  @Override
  public int trailSize() {
    return trail.size;
  }

  @Override
  public int trail(int index) {
    return variableOf(trail.lits[index]);
  }

  @Override
  public void forEachReason(int variable, IntConsumer consumer) {
    int lit = litOf(variable);
    int reason = trail.reason(lit);
    if (trail.values[lit] == 0 || trail.level(lit) == 0 || reason == Trail.NO_REASON) {
      return;
    }
    if (reason < 0) {
      consumer.accept(variableOf(Trail.otherOf(reason)));
      return;
    }
    meter.work += 2 + (arena.size(reason) >> 1);
    for (int i = 0, size = arena.size(reason); i < size; i++) {
      int other = arena.lit(reason, i);
      if (variableOf(other) != variable && trail.level(other) > 0) {
        consumer.accept(variableOf(other));
      }
    }
  }

  @Override
  public void forEachClause(ClauseConsumer consumer) {
    IntList clause = new IntList();

    for (int lit = 0; lit < 2 * variables.count(); lit++) {
      for (int at = watches.start(lit); at < watches.end(lit); at += 2) {
        if (watches.pool[at + 1] == Watches.BINARY && lit < watches.pool[at]) {
          give(clause.setTo(lit, watches.pool[at]), consumer);
        }
      }
    }
    for (int ref = 0; ref < arena.end; ref = arena.next(ref)) {
      if (arena.isIrredundant(ref)) {
        arena.copy(ref, clause);
        give(clause, consumer);
      }
    }
  }

  @Override
  public long conflicts() {
    return meter.conflicts;
  }

  @Override
  public long decisions() {
    return meter.get(Count.DECISIONS);
  }

  @Override
  public long cubes() {
    return cubes;
  }

  @Override
  public boolean isStable() {
    return modes.isStable();
  }

  @Override
  public boolean isConquering() {
    return modes.isConquering();
  }

  @Override
  public long work() {
    return meter.publicWork();
  }

  @Override
  public boolean spend(long work) {
    meter.addPublicWork(Math.max(0, work));
    return !meter.interrupted();
  }

  private void give(IntList clause, ClauseConsumer consumer) {
    int size = clause.size;
    meter.work += 1 + size;
    clause.clear();
    for (int i = 0; i < size; i++) {
      int lit = clause.get(i);
      if (trail.values[lit] > 0) {
        return;
      } else if (trail.values[lit] == 0) {
        clause.add((lit & 1) == 0 ? variableOf(lit) : -variableOf(lit));
      }
    }
    consumer.accept(clause.data, clause.size);
  }
}

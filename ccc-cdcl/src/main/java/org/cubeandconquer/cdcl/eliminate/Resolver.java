package org.cubeandconquer.cdcl.eliminate;

import org.cubeandconquer.cdcl.occur.GateFinder;
import org.cubeandconquer.cdcl.occur.Gates;
import org.cubeandconquer.cdcl.occur.Occurrences;
import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Marks;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.util.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Computes the resolvents on one variable. If a gate defines it, two clauses outside the gate need
 * not be resolved.
 */
public final class Resolver implements Gates.Consumer {
  /** The longest resolvent. The limit is Kissat's. */
  private static final int MAX_SIZE = 100;

  /** The literals that each additional clause may bring. From 3 to 20 it measures the same. */
  private static final int LITERALS_PER_GROWTH = 8;

  /**
   * Binary clauses are many from this part of all. With a half, sums of four numbers are twice as
   * hard.
   */
  private static final int MANY_BINARIES_DIVISOR = 3;

  /** The resolvents, each after its size. */
  final IntList resolvents = new IntList();

  private final ClauseArena arena;
  private final Marks marks;
  private final Meter meter;
  private final Occurrences occurrences;
  private final @Nullable GateFinder gates;

  private final IntList gateLits = new IntList();
  private final IntList side = new IntList();

  /** The clauses of each literal of the variable, those of the gate first. */
  private final IntList positives = new IntList();

  private final IntList negatives = new IntList();

  /** Takes no gate finder if gates are not to be used. */
  public Resolver(
      ClauseArena arena,
      Marks marks,
      Meter meter,
      Occurrences occurrences,
      @Nullable GateFinder gates) {
    this.arena = arena;
    this.marks = marks;
    this.meter = meter;
    this.occurrences = occurrences;
    this.gates = gates;
  }

  /**
   * Returns whether resolvents, none very long and at most {@code growth} more, can replace a
   * variable's clauses.
   */
  boolean resolve(int var, int growth) {
    resolvents.clear();
    gateLits.clear();
    if (gates != null) {
      gates.find(var, this);
    }
    marks.set(gateLits, true);
    int positiveGates = collect(2 * var, positives);
    int negativeGates = collect(2 * var + 1, negatives);
    marks.set(gateLits, false);
    int left = positives.size + negatives.size + growth;
    long literalsLeft = allowedLiterals(growth);
    for (int i = 0; i < positives.size && left >= 0; i++) {
      arena.copy(positives.get(i), side);
      side.swap(side.indexOf(2 * var), side.size - 1);
      side.pop();
      meter.work += side.size >> 1;
      marks.set(side, true);
      int partners = usedGate() && i >= positiveGates ? negativeGates : negatives.size;
      for (int j = 0; j < partners && left >= 0; j++) {
        int size = resolveWith(negatives.get(j), 2 * var + 1);
        literalsLeft -= size;
        left =
            size > MAX_SIZE || literalsLeft < 0 || meter.interrupted()
                ? -1
                : left - Integer.signum(size);
      }
      marks.set(side, false);
    }
    return left >= 0;
  }

  boolean usedGate() {
    return !gateLits.isEmpty();
  }

  @Override
  public boolean accept(int function, int output, IntList inputs) {
    gateLits.setTo(output, output ^ 1);
    for (int i = 0; i < inputs.size; i++) {
      gateLits.add(inputs.get(i));
      gateLits.add(inputs.get(i) ^ 1);
    }
    return false;
  }

  /**
   * Long clauses are slow, and blind lookahead: where an elimination doubled the literals, Schur
   * five took 1.3 to 2 times the work. Binary clauses propagate best, so a variable with many is
   * not traded for more literals at all. Adders and at-most-one constraints would lose what their
   * short refutations need. NiVER (Subbarayan and Pradhan, 2004) is as strict with every
   * elimination, which can double lookahead's tree.
   */
  private long allowedLiterals(int growth) {
    int clauses = positives.size + negatives.size;
    long literals = (long) LITERALS_PER_GROWTH * growth;
    int binaries = 0;
    for (int i = 0; i < clauses; i++) {
      int size =
          arena.size(i < positives.size ? positives.get(i) : negatives.get(i - positives.size));
      literals += size;
      binaries += size == 2 ? 1 : 0;
    }
    return binaries * MANY_BINARIES_DIVISOR >= clauses ? literals : literals + literals / 2;
  }

  /** Lists a literal's clauses, and returns how many name the gate's variables alone. */
  private int collect(int lit, IntList refs) {
    refs.clear();
    int inGate = 0;
    for (int i = 0, size = occurrences.purge(lit); i < size; i++) {
      int ref = occurrences.ref(lit, i);
      refs.add(ref);
      if (usedGate() && marks.hasAll(arena, ref)) {
        refs.swap(inGate++, i);
      }
    }
    return inGate;
  }

  /** Adds the resolvent with the marked side and returns its size, or 0 for a tautology. */
  private int resolveWith(int ref, int pivot) {
    int start = resolvents.size;
    resolvents.add(0);
    meter.work += 2 + (arena.size(ref) >> 1);
    for (int i = 0, size = arena.size(ref); i < size; i++) {
      int lit = arena.lit(ref, i);
      if (marks.has(lit ^ 1)) {
        resolvents.size = start;
        return 0;
      } else if (lit != pivot && !marks.has(lit)) {
        resolvents.add(lit);
      }
    }
    resolvents.addAll(side.data, 0, side.size);
    meter.work += 2 + (side.size >> 2);
    resolvents.data[start] = resolvents.size - start - 1;
    return resolvents.data[start];
  }
}

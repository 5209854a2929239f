package org.cubeandconquer.cdcl.occur;

import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Marks;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.util.IntList;

/** Recognises the usual encodings of gates among the clauses of one variable. */
public final class GateFinder {
  /** The most inputs of an XOR gate. */
  public static final int MAX_XOR_INPUTS = 4;

  /** Pairing clauses is quadratic, and a variable with more is seldom an output. */
  private static final int MAX_PAIRED = 200;

  /** The sign patterns of five literals that have an even number of negations. */
  private static final int EVEN_PATTERNS = 0x69969669;

  private final ClauseArena arena;
  private final Marks marks;
  private final Meter meter;
  private final Occurrences occurrences;
  private final IntList implied = new IntList();
  private final IntList inputs = new IntList();
  private final IntList base = new IntList();

  /** Pairs of a condition and the literal that the output equals under it. */
  private final IntList branches = new IntList();

  public GateFinder(State state, Occurrences occurrences) {
    arena = state.arena;
    marks = state.marks;
    meter = state.meter;
    this.occurrences = occurrences;
  }

  /** Hands over the gates that define a variable. Returns false if the consumer had enough. */
  public boolean find(int var, Gate.Consumer consumer) {
    int output = 2 * var;
    int clauses = occurrences.purge(output) + occurrences.purge(output ^ 1);
    meter.work += 4 + 4L * clauses;
    return findAnds(output, consumer)
        && findAnds(output ^ 1, consumer)
        && (clauses > MAX_PAIRED || (findXors(output, consumer) && findChoices(output, consumer)));
  }

  private boolean findAnds(int output, Gate.Consumer consumer) {
    implied.clear();
    for (int i = 0; i < occurrences.size(output ^ 1); i++) {
      int ref = occurrences.ref(output ^ 1, i);
      if (arena.size(ref) == 2) {
        implied.add(arena.lit(ref, 0) ^ arena.lit(ref, 1) ^ output ^ 1);
      }
    }
    marks.set(implied, true);
    boolean more = true;
    for (int i = 0; more && !implied.isEmpty() && i < occurrences.size(output); i++) {
      if (collectInputs(occurrences.ref(output, i), output)) {
        more = consumer.accept(Gate.AND, output, inputs);
      }
    }
    marks.set(implied, false);
    return more;
  }

  private boolean collectInputs(int ref, int output) {
    inputs.clear();
    for (int at = ref + ClauseArena.LITS, stop = arena.stop(ref); at < stop; at++) {
      int lit = arena.words[at];
      if (marks.has(lit ^ 1)) {
        inputs.add(lit ^ 1);
      } else if (lit != output) {
        return false;
      }
    }
    return true;
  }

  /** Also collects the branches, since both come from clauses over the same variables. */
  private boolean findXors(int output, Gate.Consumer consumer) {
    branches.clear();
    for (int i = 0; i < occurrences.size(output); i++) {
      int ref = occurrences.ref(output, i);
      if (arena.size(ref) < 3 || arena.size(ref) > MAX_XOR_INPUTS + 1) {
        continue;
      }
      arena.copy(ref, base);
      base.swap(0, base.indexOf(output));
      int signature = occurrences.signature(output, i);
      int patterns = patterns(output ^ 1, 0, signature);
      if (patterns == 0) {
        continue;
      }
      if (base.size == 3) {
        noteBranches(patterns);
      }
      // Only the first of a gate's clauses sees them all.
      patterns |= patterns(output, i, signature);
      int needed = EVEN_PATTERNS & -1 >>> (32 - (1 << base.size));
      if ((patterns & needed) == needed) {
        inputs.clear();
        inputs.addAll(base.data, 1, base.size - 1);
        if (!consumer.accept(Gate.XOR, output ^ 1, inputs)) {
          return false;
        }
      }
    }
    return true;
  }

  private void noteBranches(int patterns) {
    for (int value = 1; value <= 2; value++) {
      if ((patterns >> (1 | 1 << value) & 1) != 0) {
        branches.add(base.get(3 - value) ^ 1);
        branches.add(base.get(value) ^ 1);
      }
    }
  }

  private boolean findChoices(int output, Gate.Consumer consumer) {
    for (int i = 0; i < branches.size; i += 2) {
      meter.work += i >> 3;
      for (int j = 0; j < i; j += 2) {
        if (branches.get(i) == (branches.get(j) ^ 1)
            && branches.get(i + 1) != (branches.get(j + 1) ^ 1)) {
          inputs.setTo(branches.get(i), branches.get(i + 1)).add(branches.get(j + 1));
          if (!consumer.accept(Gate.IF_THEN_ELSE, output, inputs)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Returns a bit for each way in which a list's clauses negate the literals of the base. */
  private int patterns(int lit, int from, int signature) {
    int patterns = 0;
    meter.work += 1 + (occurrences.size(lit) >> 2);
    for (int i = from, size = occurrences.size(lit); i < size; i++) {
      if (occurrences.signature(lit, i) == signature) {
        patterns |= patternBit(occurrences.ref(lit, i));
      }
    }
    return patterns;
  }

  private int patternBit(int ref) {
    if (arena.size(ref) != base.size) {
      return 0;
    }
    meter.work += 2L * base.size;
    int pattern = 0;
    for (int i = 0; i < base.size; i++) {
      int negated = base.indexOf(arena.lit(ref, i) ^ 1);
      if (negated >= 0) {
        pattern |= 1 << negated;
      } else if (base.indexOf(arena.lit(ref, i)) < 0) {
        return 0;
      }
    }
    return 1 << pattern;
  }
}

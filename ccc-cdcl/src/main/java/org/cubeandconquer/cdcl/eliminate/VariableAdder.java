package org.cubeandconquer.cdcl.eliminate;

import java.util.function.IntSupplier;
import org.cubeandconquer.api.spi.VariableHeap;
import org.cubeandconquer.cdcl.occur.Occurrences;
import org.cubeandconquer.cdcl.state.Allowance;
import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Marks;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * Bounded variable addition (Manthey, Heule and Biere, 2012). If each of some factors occurs with
 * each of some quotients, a new variable that joins the two turns their product into their sum.
 */
public final class VariableAdder {
  private static final int MAX_SIZE = 5;

  private final Variables variables;
  private final ClauseArena arena;
  private final Marks marks;
  private final Meter meter;
  private final Occurrences occurrences;
  private final int minGain;
  private final IntList factors = new IntList();
  private final IntList quotient = new IntList();

  /** For each quotient, a row of its clauses with each of the factors. */
  private IntList rows = new IntList();

  private IntList nextRows = new IntList();

  /** Triples of a possible next factor, a row, and the clause that has the two. */
  private final IntList matches = new IntList();

  private int[] tallies = new int[0];
  private int[] lastRows = new int[0];

  public VariableAdder(
      Variables variables,
      ClauseArena arena,
      Marks marks,
      Meter meter,
      Occurrences occurrences,
      int minGain) {
    this.variables = variables;
    this.arena = arena;
    this.marks = marks;
    this.meter = meter;
    this.occurrences = occurrences;
    this.minGain = minGain;
  }

  /**
   * Adds up to as many variables as there are.
   *
   * @param source makes a variable and returns its positive literal, or {@link Variables#NONE}
   */
  public void run(IntSupplier source, long budget) {
    Allowance allowance = new Allowance(meter, budget);
    int most = 2 * variables.count();
    tallies = new int[2 * most];
    lastRows = new int[2 * most];
    VariableHeap candidates = new VariableHeap();
    for (int lit = 0; lit < 2 * variables.count(); lit++) {
      schedule(lit, candidates);
    }
    while (variables.count() < most && !candidates.isEmpty() && allowance.isLeft()) {
      if (findProduct(candidates.pop()) >= minGain) {
        int fresh = source.getAsInt();
        if (fresh == Variables.NONE) {
          return;
        }
        occurrences.grow();
        replaceProduct(fresh);
        allowance.earn(1);
        factors.add(fresh);
        factors.add(fresh ^ 1);
        for (int i = 0; i < factors.size; i++) {
          schedule(factors.get(i), candidates);
        }
      }
    }
  }

  private void schedule(int lit, VariableHeap candidates) {
    if (occurrences.count(lit) > 2) {
      candidates.setScore(lit, occurrences.count(lit));
      candidates.add(lit);
    }
  }

  /** Adds factors to a first one for as long as that saves more clauses, and returns how many. */
  private long findProduct(int first) {
    factors.clear();
    factors.add(first);
    rows.clear();
    for (int i = 0, size = occurrences.purge(first); i < size; i++) {
      if (arena.size(occurrences.ref(first, i)) <= MAX_SIZE) {
        rows.add(occurrences.ref(first, i));
      }
    }
    while (!meter.interrupted()) {
      matches.clear();
      for (int row = 0; row < rows.size && !meter.interrupted(); row += factors.size) {
        match(row);
      }
      int best = Variables.NONE;
      int most = 0;
      for (int i = 0; i < matches.size; i += 3) {
        int lit = matches.get(i);
        if (tallies[lit] > most) {
          best = lit;
          most = tallies[lit];
        }
        tallies[lit] = 0;
      }
      if (gain(factors.size + 1, most) <= gain(factors.size, rows.size / factors.size)) {
        break;
      }
      extend(best);
    }
    return gain(factors.size, rows.size / factors.size);
  }

  private static long gain(long factors, long quotients) {
    return factors * quotients - factors - quotients;
  }

  /** Notes the clauses that are a row's quotient and one literal that is not yet a factor. */
  private void match(int row) {
    loadQuotient(row);
    int rarest = quotient.get(0);
    for (int i = 1; i < quotient.size; i++) {
      int lit = quotient.get(i);
      rarest = occurrences.count(lit) < occurrences.count(rarest) ? lit : rarest;
    }
    marks.set(quotient, true);
    int size = occurrences.purge(rarest);
    meter.work += 4 + (2L + (factors.size >> 4)) * size;
    for (int i = 0; i < size; i++) {
      int ref = occurrences.ref(rarest, i);
      int lit = arena.size(ref) == quotient.size + 1 ? onlyUnmarked(ref) : Variables.NONE;
      if (lit != Variables.NONE
          && (tallies[lit] == 0 || lastRows[lit] != row)
          && factors.indexOf(lit) < 0) {
        tallies[lit]++;
        lastRows[lit] = row;
        matches.add(lit);
        matches.add(row);
        matches.add(ref);
      }
    }
    marks.set(quotient, false);
  }

  private int onlyUnmarked(int ref) {
    int found = Variables.NONE;
    for (int i = 0, size = arena.size(ref); i < size; i++) {
      if (!marks.has(arena.lit(ref, i))) {
        if (found != Variables.NONE) {
          return Variables.NONE;
        }
        found = arena.lit(ref, i);
      }
    }
    return found;
  }

  private void extend(int factor) {
    IntList extended = nextRows;
    extended.clear();
    for (int i = 0; i < matches.size; i += 3) {
      if (matches.get(i) == factor) {
        extended.addAll(rows.data, matches.get(i + 1), factors.size);
        extended.add(matches.get(i + 2));
      }
    }
    nextRows = rows;
    rows = extended;
    factors.add(factor);
  }

  private void replaceProduct(int fresh) {
    for (int i = 0; i < factors.size; i++) {
      occurrences.derive(quotient.setTo(fresh, factors.get(i)));
    }
    for (int row = 0; row < rows.size; row += factors.size) {
      loadQuotient(row);
      quotient.add(fresh ^ 1);
      quotient.swap(0, quotient.size - 1);
      occurrences.derive(quotient);
    }
    for (int i = 0; i < rows.size; i++) {
      // Two rows share their clauses if the formula repeats one.
      if (!arena.is(rows.get(i), ClauseArena.GARBAGE)) {
        occurrences.remove(rows.get(i));
      }
    }
    meter.count(Count.ADDED_VARIABLES);
  }

  private void loadQuotient(int row) {
    arena.copy(rows.get(row), quotient);
    quotient.swap(quotient.indexOf(factors.get(0)), quotient.size - 1);
    quotient.pop();
  }
}

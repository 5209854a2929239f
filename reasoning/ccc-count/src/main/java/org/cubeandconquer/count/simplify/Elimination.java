package org.cubeandconquer.count.simplify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cubeandconquer.count.solve.Cnf;
import org.cubeandconquer.count.solve.Effort;
import org.cubeandconquer.count.solve.Ints;
import org.cubeandconquer.count.solve.Oracle;

/**
 * Replaces a variable's clauses by their resolvents, if those are no more. That keeps the count if
 * the variable is not counted, or if other counted variables define it, as a gate's inputs do its
 * output (Lagniez, Lonca and Marquis, "Improving Model Counting by Leveraging Definability", 2016).
 * Unlike the paper, it looks for a definition only in the variable's own clauses, which is cheap.
 */
final class Elimination {
  /** A variable with more pairs of clauses to resolve is left alone. */
  private static final int MOST_PAIRS = 400;

  private final Effort effort;
  private final long mark;
  private final BitSet counted;
  private final List<int[]> clauses = new ArrayList<>();
  private final BitSet removed = new BitSet();
  private final Ints[] occurrences;

  /** The variables whose clauses have changed since they were tried. */
  private final BitSet touched = new BitSet();

  private Elimination(Problem problem, Effort effort, long mark) {
    this.effort = effort;
    this.mark = mark;
    counted = (BitSet) problem.counted().clone();
    occurrences = new Ints[2 * problem.cnf().variables()];
    Arrays.setAll(occurrences, lit -> new Ints());
    problem.cnf().clauses().forEach(this::add);
  }

  static Problem eliminate(Problem problem, Effort effort, long mark) {
    Elimination elimination = new Elimination(problem, effort, mark);
    elimination.tryAllBut(problem.frozen());
    List<int[]> left = new ArrayList<>();
    for (int index = 0; index < elimination.clauses.size(); index++) {
      if (!elimination.removed.get(index)) {
        left.add(elimination.clauses.get(index));
      }
    }
    Cnf cnf = Units.propagate(problem.cnf().with(left), effort);
    return new Problem(cnf, elimination.counted, problem.frozen());
  }

  private void tryAllBut(BitSet frozen) {
    for (touched.andNot(frozen); !touched.isEmpty(); touched.andNot(frozen)) {
      long[] cheapestFirst = touched.stream().mapToLong(this::rank).sorted().toArray();
      effort.spend(touched.size() / Long.SIZE + cheapestFirst.length);
      for (long ranked : cheapestFirst) {
        if (!effort.isBefore(mark)) {
          return;
        }
        tryToEliminate((int) ranked);
        touched.clear((int) ranked);
      }
    }
  }

  /** Returns a variable in the low half, under the number of its pairs. */
  private long rank(int var) {
    long pairs = (long) clausesOf(2 * var).size() * clausesOf(2 * var + 1).size();
    return (Math.min(pairs, MOST_PAIRS) << Integer.SIZE) | var;
  }

  /** Returns the clauses that have a literal now. */
  private List<int[]> clausesOf(int lit) {
    Ints indices = occurrences[lit];
    List<int[]> found = new ArrayList<>();
    effort.spend(4 + indices.size());
    for (int i = 0; i < indices.size(); i++) {
      if (!removed.get(indices.get(i))) {
        indices.set(found.size(), indices.get(i));
        found.add(clauses.get(indices.get(i)));
      }
    }
    indices.truncate(found.size());
    return found;
  }

  private void tryToEliminate(int var) {
    List<int[]> positive = clausesOf(2 * var);
    List<int[]> negative = clausesOf(2 * var + 1);
    if ((long) positive.size() * negative.size() > MOST_PAIRS) {
      return;
    }
    List<int[]> resolvents = new ArrayList<>();
    for (int[] first : positive) {
      for (int[] second : negative) {
        int[] resolvent = Cnf.tidy(without(var, first, second));
        if (resolvent != null) {
          resolvents.add(resolvent);
        }
        if (resolvents.size() > positive.size() + negative.size()) {
          return;
        }
      }
    }
    if (!counted.get(var) || isDefined(var, positive, negative)) {
      counted.clear(var);
      remove(occurrences[2 * var]);
      remove(occurrences[2 * var + 1]);
      resolvents.forEach(this::add);
    }
  }

  /** Returns whether no assignment of counted variables leaves its clauses open to both values. */
  private boolean isDefined(int var, List<int[]> positive, List<int[]> negative) {
    List<int[]> rests = new ArrayList<>();
    Ints others = new Ints();
    for (List<int[]> side : List.of(positive, negative)) {
      for (int[] clause : side) {
        int[] rest = without(var, clause);
        if (isCounted(rest)) {
          rests.add(rest);
          for (int lit : rest) {
            others.add(lit >> 1);
          }
        }
      }
    }
    int[] names = Arrays.stream(others.toArray()).sorted().distinct().toArray();
    for (int[] rest : rests) {
      Arrays.setAll(rest, i -> 2 * Arrays.binarySearch(names, rest[i] >> 1) + (rest[i] & 1));
    }
    Cnf both = new Cnf(names.length, rests);
    return new Oracle(both, both.occurrences(), effort).solve(mark) == Oracle.Answer.UNSATISFIABLE;
  }

  private boolean isCounted(int[] lits) {
    for (int lit : lits) {
      if (!counted.get(lit >> 1)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the literals of some clauses, but for those of one variable. */
  private int[] without(int var, int[]... parts) {
    Ints lits = new Ints();
    for (int[] clause : parts) {
      effort.spend(4L * clause.length);
      for (int lit : clause) {
        if (lit >> 1 != var) {
          lits.add(lit);
        }
      }
    }
    return lits.toArray();
  }

  private void add(int[] clause) {
    for (int lit : clause) {
      occurrences[lit].add(clauses.size());
      touched.set(lit >> 1);
    }
    clauses.add(clause);
  }

  private void remove(Ints indices) {
    for (int i = 0; i < indices.size(); i++) {
      removed.set(indices.get(i));
      for (int lit : clauses.get(indices.get(i))) {
        touched.set(lit >> 1);
      }
    }
  }
}

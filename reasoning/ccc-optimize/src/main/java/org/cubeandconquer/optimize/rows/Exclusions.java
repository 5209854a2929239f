package org.cubeandconquer.optimize.rows;

import java.util.Arrays;
import org.cubeandconquer.optimize.shared.IntList;

/**
 * A graph on the lits that have a cost. Two are neighbours if propagation shows that one of them
 * must be paid for. So of a clique, all but one must.
 */
public final class Exclusions {
  /** The work for probing, and as much again for growing cliques, beyond one pass over the rows. */
  private static final long WORK = 5_000_000;

  private static final int[] NONE = {};

  private final int[][] neighbours;
  private final int[] marks;
  private final long mostWork;
  private int mark;
  public long work;

  /** Probes the lits, until its work is used up. */
  public Exclusions(Program program) {
    neighbours = new int[program.costs.length][];
    marks = new int[neighbours.length];
    mostWork = 2 * (WORK + program.rows.lits.length);
    IntList pairs = probe(program);
    int[] degrees = new int[neighbours.length];
    for (int i = 0; i < pairs.size; i++) {
      degrees[pairs.get(i)]++;
    }
    Arrays.setAll(neighbours, lit -> degrees[lit] == 0 ? NONE : new int[degrees[lit]]);
    for (int i = 0; i < pairs.size; i++) {
      neighbours[pairs.get(i)][--degrees[pairs.get(i)]] = pairs.get(i ^ 1);
    }
    Arrays.setAll(neighbours, lit -> distinct(neighbours[lit]));
  }

  public int[] neighbours(int lit) {
    return neighbours[lit];
  }

  public boolean hasWorkLeft() {
    return work < mostWork;
  }

  /**
   * Grows a clique from a lit, among those of positive worth. Each time it takes the one that keeps
   * the most worth within reach.
   */
  public int[] clique(int first, double[] worth) {
    IntList clique = new IntList();
    clique.add(first);
    int[] candidates = within(neighbours[first], worth, false);
    while (candidates.length > 0) {
      mark++;
      for (int candidate : candidates) {
        marks[candidate] = mark;
      }
      int best = candidates[0];
      double most = 0;
      for (int i = 0; i < candidates.length && hasWorkLeft(); i++) {
        double reach = reach(candidates[i], worth);
        if (reach > most) {
          most = reach;
          best = candidates[i];
        }
      }
      clique.add(best);
      candidates = within(neighbours[best], worth, true);
    }
    return clique.toArray();
  }

  private double reach(int lit, double[] worth) {
    double sum = worth[lit];
    for (int neighbour : neighbours[lit]) {
      sum += marks[neighbour] == mark ? worth[neighbour] : 0;
    }
    work += 1 + neighbours[lit].length / 4;
    return sum;
  }

  private int[] within(int[] lits, double[] worth, boolean onlyMarked) {
    IntList kept = new IntList();
    for (int lit : lits) {
      if (worth[lit] > 0 && (!onlyMarked || marks[lit] == mark)) {
        kept.add(lit);
      }
    }
    work += 1 + lits.length / 4;
    return kept.toArray();
  }

  private int[] distinct(int[] lits) {
    mark++;
    int size = 0;
    for (int lit : lits) {
      if (marks[lit] != mark) {
        marks[lit] = mark;
        lits[size++] = lit;
      }
    }
    return size == lits.length ? lits : Arrays.copyOf(lits, size);
  }

  private IntList probe(Program program) {
    IntList pairs = new IntList();
    Propagator propagator = new Propagator(program.rows);
    for (int lit = 0; lit < neighbours.length && propagator.work < mostWork / 2; lit++) {
      if (program.costs[lit] > 0) {
        propagator.assume(lit ^ 1);
        for (int i = 1; i < propagator.size; i++) {
          if (program.costs[propagator.trail[i]] > 0) {
            pairs.add(lit);
            pairs.add(propagator.trail[i]);
          }
        }
        propagator.undo(0);
      }
    }
    work = propagator.work;
    return pairs;
  }
}

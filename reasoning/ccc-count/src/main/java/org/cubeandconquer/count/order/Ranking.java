package org.cubeandconquer.count.order;

import java.util.Arrays;
import org.cubeandconquer.count.solve.Cnf;
import org.cubeandconquer.count.solve.Effort;
import org.cubeandconquer.count.solve.Ints;

/**
 * Ranks each variable by the depth of its highest bag, in a tree decomposition that hangs from its
 * centre (Korhonen and Järvisalo, "Integrating Tree Decompositions into Decision Heuristics of
 * Propositional Model Counters", 2021). Unlike the paper, it hangs a tall and narrow subtree from
 * its own centre again, or a chain would take quadratic time.
 */
public final class Ranking {
  /** A cut multiplies the work by about 2 to the size of its bag, and must save this much more. */
  private static final int GAIN_OF_A_CUT = 16;

  /**
   * The centre is that of the bags' weights, which grow by this factor with each vertex. So large
   * bags come first, and their many assignments do not each drag the rest of the formula along.
   */
  private static final double GROWTH = 1.3;

  private static final int HEAVIEST_BAG = 200;

  private final int[][] bags;
  private final Ints[] edges;
  private final int[] depths;
  private final boolean[] ranked;

  /** By bag, as seen from the top of the subtree that was last measured around it. */
  private final double[] weights;

  private final int[] heights;
  private final int[] parents;
  private final int[] heaviest;

  private Ranking(Decomposition decomposition) {
    bags = decomposition.bags;
    edges = decomposition.edges;
    depths = new int[bags.length];
    Arrays.fill(depths, -1);
    ranked = new boolean[bags.length];
    weights = new double[bags.length];
    heights = new int[bags.length];
    parents = new int[bags.length];
    heaviest = new int[bags.length];
  }

  /** Returns each variable's depth, from 0. */
  public static int[] depths(Cnf cnf, Effort effort) {
    Ranking ranking = new Ranking(new Decomposition(new Graph(cnf, effort), effort));
    for (int bag = 0; bag < ranking.bags.length; bag++) {
      if (!ranking.ranked[bag]) {
        ranking.measure(bag);
        ranking.rankFrom(ranking.centreBelow(bag));
      }
    }
    return Arrays.copyOf(ranking.depths, cnf.variables());
  }

  private void rankFrom(int root) {
    measure(root);
    Ints pending = new Ints();
    pending.add(root);
    pending.add(0);
    while (!pending.isEmpty()) {
      int depth = pending.pop();
      int bag = topOf(pending.pop());
      ranked[bag] = true;
      boolean isNew = false;
      for (int vertex : bags[bag]) {
        if (depths[vertex] < 0) {
          depths[vertex] = depth;
          isNew = true;
        }
      }
      for (int i = 0; i < edges[bag].size(); i++) {
        if (!ranked[edges[bag].get(i)]) {
          pending.add(edges[bag].get(i));
          pending.add(isNew ? depth + 1 : depth);
        }
      }
    }
  }

  /** Returns the bag from which a measured subtree should hang. */
  private int topOf(int bag) {
    if (isWorthCutting(bag, bag)) {
      int centre = centreBelow(bag);
      if (isWorthCutting(bag, centre)) {
        measure(centre);
        return centre;
      }
    }
    return bag;
  }

  private boolean isWorthCutting(int top, int at) {
    return heights[top] > Math.scalb((double) GAIN_OF_A_CUT, bags[at].length);
  }

  private int centreBelow(int top) {
    int centre = top;
    while (heaviest[centre] >= 0 && 2 * weights[heaviest[centre]] > weights[top]) {
      centre = heaviest[centre];
    }
    return centre;
  }

  /** Measures the tree of unranked bags around one, with that one on top. */
  private void measure(int top) {
    Ints found = new Ints();
    found.add(top);
    parents[top] = -1;
    for (int next = 0; next < found.size(); next++) {
      int bag = found.get(next);
      weights[bag] = StrictMath.pow(GROWTH, Math.min(HEAVIEST_BAG, bags[bag].length));
      heights[bag] = 1;
      heaviest[bag] = -1;
      for (int i = 0; i < edges[bag].size(); i++) {
        int child = edges[bag].get(i);
        if (!ranked[child] && child != parents[bag]) {
          parents[child] = bag;
          found.add(child);
        }
      }
    }
    while (found.size() > 1) {
      int bag = found.pop();
      int parent = parents[bag];
      weights[parent] += weights[bag];
      heights[parent] = Math.max(heights[parent], heights[bag] + 1);
      if (heaviest[parent] < 0 || weights[bag] > weights[heaviest[parent]]) {
        heaviest[parent] = bag;
      }
    }
  }
}

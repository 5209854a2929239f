package org.cubeandconquer.count.order;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.cubeandconquer.count.solve.Effort;
import org.cubeandconquer.count.solve.Ints;

/**
 * A tree decomposition from greedy elimination: next goes the vertex whose neighbours lack the
 * fewest edges (Bodlaender and Koster, "Treewidth Computations I", 2010). Each vertex has a bag, of
 * itself and its neighbours at the time. When the effort is spent, the rest shares one last bag.
 */
final class Decomposition {
  /**
   * The work after which squared degrees stand in for the lacking edges: a fixed part, and one for
   * each vertex. After twice as much it ends.
   */
  private static final long FIXED_WORK = 100_000_000;

  private static final long WORK_PER_VERTEX = 1_000;

  /** It also ends where a vertex lacks more edges than this: no search gains from such bags. */
  private static final long MOST_FILL = 10_000;

  private record Candidate(long cost, int degree, int vertex) implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      if (cost != other.cost) {
        return Long.compare(cost, other.cost);
      }
      return degree == other.degree ? vertex - other.vertex : degree - other.degree;
    }
  }

  /** The bags by their vertex, and after them the last bag, which may be empty. */
  final int[][] bags;

  /** For each bag, those that it is joined to in the forest. */
  final Ints[] edges;

  private final Graph graph;
  private final Effort effort;
  private final long fillMark;
  private final PriorityQueue<Candidate> queue = new PriorityQueue<>();

  /** By vertex: its one entry in the queue that counts, and whether that has its true cost. */
  private final Candidate[] latest;

  private final boolean[] exact;
  private final int[] positions;

  Decomposition(Graph graph, Effort effort) {
    this.graph = graph;
    this.effort = effort;
    int size = graph.size();
    bags = new int[size + 1][];
    edges = new Ints[size + 1];
    Arrays.setAll(edges, bag -> new Ints());
    latest = new Candidate[size];
    exact = new boolean[size];
    positions = new int[size];
    Arrays.fill(positions, size);
    long allowed = FIXED_WORK + WORK_PER_VERTEX * size;
    fillMark = effort.work() + allowed;
    for (int vertex = 0; vertex < size; vertex++) {
      offer(vertex, 0, false);
    }
    eliminateUntil(fillMark + allowed);
    Ints rest = new Ints();
    for (int vertex = 0; vertex < size; vertex++) {
      if (positions[vertex] == size) {
        rest.add(vertex);
        bags[vertex] = new int[0];
      } else {
        joinToParent(vertex);
      }
    }
    bags[size] = rest.toArray();
  }

  /** A cost is worked out only when a cheap lower bound on it has come to the head of the queue. */
  private void eliminateUntil(long mark) {
    int position = 0;
    while (!queue.isEmpty() && effort.isBefore(mark)) {
      Candidate next = queue.remove();
      int vertex = next.vertex;
      if (positions[vertex] < graph.size() || !next.equals(latest[vertex])) {
        continue;
      } else if (!exact[vertex]) {
        long degree = graph.degree(vertex);
        offer(vertex, effort.work() < fillMark ? graph.fill(vertex) : degree * degree, true);
        continue;
      } else if (next.cost > MOST_FILL) {
        return;
      }
      positions[vertex] = position++;
      int[] clique = graph.eliminate(vertex);
      bags[vertex] = Arrays.copyOf(clique, clique.length + 1);
      bags[vertex][clique.length] = vertex;
      for (int member : clique) {
        // It loses at most the pairs of the vertex and a neighbour outside the clique.
        lower(member, graph.degree(member) - (clique.length - 1));
      }
      if (next.cost > 0 && effort.work() < fillMark) {
        // Only a vertex beside two of the clique can have lacked one of the new edges.
        for (int near : graph.besideTwoOf(clique)) {
          lower(near, next.cost);
        }
      }
    }
  }

  private void lower(int vertex, long by) {
    offer(vertex, Math.max(0, latest[vertex].cost - by), false);
  }

  private void offer(int vertex, long cost, boolean isExact) {
    effort.spend(20);
    latest[vertex] = new Candidate(cost, graph.degree(vertex), vertex);
    exact[vertex] = isExact;
    queue.add(latest[vertex]);
  }

  /** The parent is the bag of the neighbour that went first, which holds all the others. */
  private void joinToParent(int vertex) {
    int[] bag = bags[vertex];
    if (bag.length > 1) {
      int first = bag[0];
      for (int i = 1; i < bag.length - 1; i++) {
        first = positions[bag[i]] < positions[first] ? bag[i] : first;
      }
      int parent = positions[first] == graph.size() ? graph.size() : first;
      edges[vertex].add(parent);
      edges[parent].add(vertex);
    }
  }
}

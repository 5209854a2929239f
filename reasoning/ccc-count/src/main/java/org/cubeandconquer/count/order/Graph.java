package org.cubeandconquer.count.order;

import java.util.Arrays;
import org.cubeandconquer.count.solve.Cnf;
import org.cubeandconquer.count.solve.Effort;
import org.cubeandconquer.count.solve.Ints;

/**
 * Joins the variables that share a clause. A long clause would be a large clique, so it is a vertex
 * instead, numbered after the variables and joined to each of its own.
 */
final class Graph {
  private static final int LONGEST_CLIQUE = 16;

  private final Effort effort;

  /** A list may still hold vertices that are gone. */
  private final Ints[] neighbours;

  private final int[] degrees;
  private final boolean[] gone;
  private final long[] marks;
  private long mark;

  Graph(Cnf cnf, Effort effort) {
    this.effort = effort;
    int longClauses = (int) cnf.clauses().stream().filter(c -> c.length > LONGEST_CLIQUE).count();
    int size = cnf.variables() + longClauses;
    neighbours = new Ints[size];
    Arrays.setAll(neighbours, vertex -> new Ints());
    degrees = new int[size];
    gone = new boolean[size];
    marks = new long[size];
    int[][] occurrences = cnf.occurrences();
    for (int var = 0; var < cnf.variables() && !effort.isStopped(); var++) {
      marks[var] = ++mark;
      for (int lit = 2 * var; lit <= 2 * var + 1; lit++) {
        for (int index : occurrences[lit]) {
          joinToClause(var, cnf.clauses().get(index));
        }
      }
    }
    int vertex = cnf.variables();
    for (int[] clause : cnf.clauses()) {
      if (clause.length > LONGEST_CLIQUE) {
        for (int lit : clause) {
          link(vertex, lit >> 1);
          link(lit >> 1, vertex);
        }
        vertex++;
      }
    }
  }

  private void joinToClause(int var, int[] clause) {
    if (clause.length <= LONGEST_CLIQUE) {
      effort.spend(clause.length);
      for (int lit : clause) {
        if (marks[lit >> 1] != mark) {
          marks[lit >> 1] = mark;
          link(var, lit >> 1);
        }
      }
    }
  }

  private void link(int from, int to) {
    neighbours[from].add(to);
    degrees[from]++;
  }

  int size() {
    return degrees.length;
  }

  int degree(int vertex) {
    return degrees[vertex];
  }

  /** Returns a vertex's own list, which holds only those that are left. */
  Ints neighbours(int vertex) {
    Ints list = neighbours[vertex];
    effort.spend(1 + list.size());
    if (list.size() > degrees[vertex]) {
      int kept = 0;
      for (int i = 0; i < list.size(); i++) {
        if (!gone[list.get(i)]) {
          list.set(kept++, list.get(i));
        }
      }
      list.truncate(kept);
    }
    return list;
  }

  /** Returns how many edges the neighbours of a vertex lack to be a clique. */
  long fill(int vertex) {
    if (degrees[vertex] < 2) {
      return 0;
    }
    Ints around = markNeighbours(vertex);
    int hub = hubOf(around);
    long ends = 0;
    for (int i = 0; i < around.size(); i++) {
      if (around.get(i) != hub) {
        Ints next = neighbours(around.get(i));
        for (int j = 0; j < next.size(); j++) {
          ends += marks[next.get(j)] != mark ? 0 : next.get(j) == hub ? 2 : 1;
        }
      }
    }
    return ((long) around.size() * (around.size() - 1) - ends) / 2;
  }

  /** Removes a vertex, makes a clique of its neighbours, and returns them. */
  int[] eliminate(int vertex) {
    Ints around = neighbours(vertex);
    int[] clique = around.toArray();
    gone[vertex] = true;
    int hub = hubOf(around);
    for (int member : clique) {
      degrees[member]--;
    }
    for (int member : clique) {
      if (member != hub) {
        markNeighbours(member);
        for (int other : clique) {
          if (other != member && marks[other] != mark) {
            link(member, other);
            link(other, member);
          }
        }
      }
    }
    return clique;
  }

  /** Returns the vertices that are joined to two or more of some. */
  int[] besideTwoOf(int[] vertices) {
    Ints found = new Ints();
    long once = ++mark;
    long twice = ++mark;
    for (int vertex : vertices) {
      Ints around = neighbours(vertex);
      for (int i = 0; i < around.size(); i++) {
        int next = around.get(i);
        if (marks[next] == once) {
          found.add(next);
        }
        marks[next] = marks[next] < once ? once : twice;
      }
    }
    return found.toArray();
  }

  /** Returns the vertex with the longest list, which is never read: all edges show at both ends. */
  private int hubOf(Ints vertices) {
    int hub = -1;
    for (int i = 0; i < vertices.size(); i++) {
      hub = hub < 0 || degrees[vertices.get(i)] > degrees[hub] ? vertices.get(i) : hub;
    }
    return hub;
  }

  private Ints markNeighbours(int vertex) {
    Ints around = neighbours(vertex);
    mark++;
    for (int i = 0; i < around.size(); i++) {
      marks[around.get(i)] = mark;
    }
    return around;
  }
}

package org.cubeandconquer.structure.group;

import java.util.HashMap;
import java.util.Map;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.GrowingInts;

/** Lits that a root can be mapped to, each with the way there (a Schreier tree; Sims, 1970). */
public final class Orbit {
  /** The most lits in a row that may turn out not to be images. */
  private static final int MAX_MISSES = 4;

  private record Edge(int parent, Permutation element) {}

  private final Group group;
  private final Effort effort;
  private final int root;
  private final Map<Integer, Edge> edges = new HashMap<>();
  private final GrowingInts lits = new GrowingInts();

  /** Searches for the ways from a root to some lits of its cell. Others may be reached too. */
  public Orbit(Group group, int root, int[] targets, Effort effort) {
    this.group = group;
    this.root = root;
    this.effort = effort;
    lits.add(root);
    close(0);
    // Elements that start from a hub mostly leave the root in place, and outlive its being fixed.
    int hub = root;
    int misses = 0;
    for (int i = targets.length - 1; i >= 0 && misses < MAX_MISSES; i--) {
      if (!contains(targets[i])) {
        Permutation element = group.find(new int[] {hub}, new int[] {targets[i]});
        misses = element == null ? misses + 1 : 0;
        if (element != null) {
          extend(element);
          hub = hub == root ? targets[i] : hub;
        }
      }
    }
  }

  /** Returns the lits that were reached, the root first. */
  public int[] lits() {
    return lits.toArray();
  }

  /** Returns whether a lit was reached. */
  public boolean contains(int lit) {
    return lit == root || edges.containsKey(lit);
  }

  /** Returns an element that maps the root to a lit that was reached. */
  public Permutation to(int lit) {
    Permutation way = Permutation.IDENTITY;
    for (Edge edge = edges.get(lit); edge != null; edge = edges.get(edge.parent)) {
      effort.pass(8L * (way.moved().length + edge.element.moved().length));
      way = edge.element.then(way);
    }
    return way;
  }

  private void extend(Permutation element) {
    int before = lits.size();
    for (int i = 0; i < before; i++) {
      follow(lits.get(i), element);
    }
    close(before);
  }

  private void close(int from) {
    long start = effort.charged();
    for (int next = from; next < lits.size(); next++) {
      for (Permutation element : group.known()) {
        follow(lits.get(next), element);
      }
    }
    if (lits.size() > 1) {
      effort.refundSince(start);
    }
  }

  private void follow(int lit, Permutation element) {
    effort.spend(1);
    int image = element.apply(lit);
    if (image != lit && !contains(image)) {
      edges.put(image, new Edge(lit, element));
      lits.add(image);
    }
  }
}

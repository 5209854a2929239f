package org.cubeandconquer.logic.linear;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Encodes a constraint by its binary decision diagram, with two clauses for a node. A node says
 * that the terms from some index on fit into some room. It serves the whole interval of rooms for
 * which that means the same, so the size of the weights does not matter (Abío, Nieuwenhuis,
 * Oliveras, Rodríguez-Carbonell and Mayer-Eichberger, 2012).
 */
final class Diagram {
  /** The diagram is built by recursion over the terms. */
  private static final int MOST_TERMS = 500;

  private static final int FITS = -1;
  private static final int OVERFLOWS = -2;

  private final AtMost constraint;
  private final long mostNodes;
  private final List<NavigableMap<Long, Interval>> levels = new ArrayList<>();
  private final List<Decision> nodes = new ArrayList<>();

  /** The rooms that lead to one node, which is an index or one of the two ends. */
  private record Interval(long least, long most, int node) {}

  private record Decision(int literal, int ifFalse, int ifTrue) {}

  private Diagram(AtMost constraint, long mostNodes) {
    this.constraint = constraint;
    this.mostNodes = mostNodes;
    long rest = constraint.total;
    for (int i = 0; i <= constraint.weights.length; i++) {
      NavigableMap<Long, Interval> level = new TreeMap<>();
      level.put(Long.MIN_VALUE, new Interval(Long.MIN_VALUE, -1, OVERFLOWS));
      level.put(rest, new Interval(rest, Long.MAX_VALUE, FITS));
      levels.add(level);
      rest -= i < constraint.weights.length ? constraint.weights[i] : 0;
    }
  }

  /** Returns false, and has added nothing, if the diagram is too large. */
  static boolean encode(AtMost constraint, long mostNodes, int condition, Sink sink) {
    if (constraint.literals.length > MOST_TERMS) {
      return false;
    }
    Diagram diagram = new Diagram(constraint, mostNodes);
    int root = diagram.build(0, constraint.bound).node;
    if (diagram.isTooLarge()) {
      return false;
    }
    int[] variables = new int[diagram.nodes.size()];
    for (int i = 0; i < variables.length; i++) {
      Decision node = diagram.nodes.get(i);
      variables[i] = i == root ? condition : sink.newVariable();
      sink.addIf(variables[i], literalOf(node.ifFalse, variables));
      sink.addIf(variables[i], -node.literal, literalOf(node.ifTrue, variables));
    }
    return true;
  }

  private static int literalOf(int node, int[] variables) {
    return node == FITS ? Sink.TRUE : node == OVERFLOWS ? Sink.FALSE : variables[node];
  }

  private boolean isTooLarge() {
    return nodes.size() > mostNodes;
  }

  private Interval build(int index, long room) {
    Map.Entry<Long, Interval> below = levels.get(index).floorEntry(room);
    if (below != null && (room <= below.getValue().most || isTooLarge())) {
      return below.getValue();
    }
    long weight = constraint.weights[index];
    Interval without = build(index + 1, room);
    Interval with = build(index + 1, room - weight);
    int node = without.node;
    if (with.node != without.node) {
      node = nodes.size();
      nodes.add(new Decision(constraint.literals[index], without.node, with.node));
    }
    Interval interval =
        new Interval(
            Math.max(without.least, with.least + weight),
            Math.min(without.most, LongMath.saturatedAdd(with.most, weight)),
            node);
    levels.get(index).put(interval.least, interval);
    return interval;
  }
}

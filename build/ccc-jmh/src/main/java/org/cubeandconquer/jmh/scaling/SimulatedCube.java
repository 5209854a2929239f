package org.cubeandconquer.jmh.scaling;

import java.util.List;

/**
 * A cube of a simulated run. In a stretched run, a recorded leaf is halved evenly until its parts
 * take about the recorded time.
 */
record SimulatedCube(Tree tree, int size, long nanos) {
  /** Returns its parts in the order of search, or nothing if it is solved in one step. */
  List<SimulatedCube> parts() {
    Tree first = tree.first();
    Tree second = tree.second();
    if (first == null) {
      SimulatedCube half = new SimulatedCube(tree, size + 1, nanos / 2);
      return half.nanos < Math.max(1, tree.nanos()) ? List.of() : List.of(half, half);
    } else if (second == null) {
      return List.of(new SimulatedCube(first, size + 1, nanos));
    }
    long ofFirst = (long) ((double) nanos * first.nanos() / (first.nanos() + second.nanos()));
    return List.of(
        new SimulatedCube(first, size + 1, ofFirst),
        new SimulatedCube(second, size + 1, nanos - ofFirst));
  }
}

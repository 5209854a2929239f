package org.cubeandconquer.engine.job.store;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.engine.tree.Outline;

/** Turns the outline of a search's tree into entries. */
public final class Outlines {
  private static final double WHOLE = 4096;

  private Outlines() {}

  /**
   * Returns the leaves below a cube, in the tree's order.
   *
   * @param seconds is divided among the refuted ones by their shares
   */
  public static List<Entry> leaves(Outline outline, Cube root, double share, double seconds) {
    List<Entry> leaves = new ArrayList<>();
    Deque<Entry> pending = new ArrayDeque<>(List.of(new Entry(root, share, seconds, null)));
    for (Outline.Step step : outline.steps()) {
      Entry node = pending.pop();
      if (step instanceof Outline.Fork fork) {
        pending.push(half(node, -fork.literal(), 1 - fork.part() / WHOLE));
        pending.push(half(node, fork.literal(), fork.part() / WHOLE));
      } else if (step == Outline.Leaf.REFUTED) {
        leaves.add(new Entry(node.cube(), node.share(), node.seconds(), Entry.Closed.REFUTED));
      } else {
        leaves.add(Entry.open(node.cube(), node.share()));
      }
    }
    leaves.sort(Entry.IN_TREE_ORDER);
    return leaves;
  }

  private static Entry half(Entry node, int literal, double part) {
    Cube cube = Cube.of(Ints.concat(node.cube().toArray(), new int[] {literal}));
    return new Entry(cube, node.share() * part, node.seconds() * part, null);
  }
}

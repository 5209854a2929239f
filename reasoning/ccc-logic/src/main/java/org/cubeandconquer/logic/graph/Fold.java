package org.cubeandconquer.logic.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;

/**
 * Gives a node a number from those of its operands, such as its value or its literal. It remembers
 * the numbers of large nodes, so a part that is shared costs once.
 */
public abstract class Fold {
  private final IdentityHashMap<Node, Integer> known = new IdentityHashMap<>(2);

  /** Returns a node's number. {@link #of} has those of its operands at hand. */
  protected abstract int combine(Node node);

  /** Returns the number of a node of any depth. */
  public final int of(Node root) {
    if (root.isSmall()) {
      return combine(root);
    }
    Integer number = known.get(root);
    return number != null ? number : walk(root);
  }

  private int walk(Node root) {
    int number = 0;
    Deque<Node> open = new ArrayDeque<>();
    open.push(root);
    while (!open.isEmpty()) {
      Node node = open.getFirst();
      if (known.containsKey(node)) {
        open.pop();
      } else if (!pushOperands(node, open)) {
        number = combine(node);
        known.put(open.pop(), number);
      }
    }
    return number;
  }

  /** Returns whether any operand is still to be done. */
  private boolean pushOperands(Node node, Deque<Node> open) {
    int before = open.size();
    for (int i = node.size() - 1; i >= 0; i--) {
      if (!node.operand(i).isSmall() && !known.containsKey(node.operand(i))) {
        open.push(node.operand(i));
      }
    }
    return open.size() > before;
  }
}

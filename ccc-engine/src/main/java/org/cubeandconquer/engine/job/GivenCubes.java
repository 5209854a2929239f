package org.cubeandconquer.engine.job;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.engine.estimate.Branch;
import org.cubeandconquer.predictor.policy.JobPolicy;
import org.jspecify.annotations.Nullable;

/**
 * A user's cubes, which become one binary tree that covers the space whatever they are. Cubes that
 * begin alike share a node. Where {@code a} and {@code b} follow one node, its halves are {@code a}
 * and {@code -a}, and those of the second are {@code b} and a gap. A gap is a cube like any other.
 */
public final class GivenCubes {
  private static final class Node {
    /**
     * The literal that leads here, the first node that follows it, and the next after its parent.
     */
    final int literal;

    @Nullable Node first;
    @Nullable Node next;

    Node(int literal) {
      this.literal = literal;
    }
  }

  private final Node root = new Node(0);
  private final BitSet variables = new BitSet();
  private long cubes;
  private long gaps;

  /** Adds a cube. */
  public void add(Cube cube) {
    cubes++;
    Node node = root;
    int depth = 0;
    for (int i = 0; i < cube.size(); i++) {
      int literal = cube.literal(i);
      variables.set(Math.abs(literal));
      Node last = null;
      Node child = node.first;
      for (depth++; child != null && child.literal != literal; child = child.next) {
        last = child;
        depth++;
      }
      if (depth > JobPolicy.DEEPEST_GIVEN) {
        return;
      } else if (child == null) {
        child = new Node(literal);
        if (last == null) {
          node.first = child;
        } else {
          last.next = child;
        }
      }
      node = child;
    }
  }

  /** Returns how many were added. */
  public long size() {
    return cubes;
  }

  /** Returns how many gaps the tree has got. */
  long gaps() {
    return gaps;
  }

  BitSet variables() {
    return variables;
  }

  /** Returns the tree, in which each leaf has the share 1. */
  Branch tree() {
    gaps = 0;
    return below(root, new HashSet<>());
  }

  private Branch below(Node node, Set<Integer> path) {
    return node.first == null ? Branch.open(1) : from(node.first, path);
  }

  /** Returns the tree of a node and those after it, where some literals are true already. */
  private Branch from(@Nullable Node node, Set<Integer> path) {
    if (node == null) {
      gaps++;
      return Branch.open(1);
    } else if (path.contains(node.literal)) {
      return below(node, path);
    } else if (path.contains(-node.literal)) {
      return from(node.next, path);
    }
    path.add(node.literal);
    Branch whereTrue = below(node, path);
    path.remove(node.literal);
    path.add(-node.literal);
    Branch whereFalse = from(node.next, path);
    path.remove(-node.literal);
    return Branch.fork(node.literal, whereTrue, whereFalse);
  }
}

package org.cubeandconquer.engine.job.certificate;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.engine.job.store.Dimacs;
import org.cubeandconquer.engine.job.store.Standing;

/**
 * Writes the LRAT proof that a tree's leaves cover the space. Its formula is their negations, in
 * order, and the negation of each inner node follows from those of its halves.
 */
final class Cover {
  private final Standing tree;
  private final Writer out;
  private final Deque<Integer> negation = new ArrayDeque<>();
  private long leaves;
  private long lastId;

  Cover(Standing tree, Writer out) {
    this.tree = tree;
    this.out = out;
  }

  void write() throws IOException {
    tree.forEachLeaf(Cube.EMPTY, (cube, leaf) -> lastId++);
    if (tree.halves() == null) {
      out.write("2 0 1 0\n");
    } else {
      refute(tree);
    }
  }

  /** Returns the id of a node's negation. */
  private long refute(Standing node) throws IOException {
    Standing.Halves halves = node.halves();
    if (halves == null) {
      return ++leaves;
    }
    negation.addLast(-halves.variable());
    long first = refute(halves.positive());
    negation.removeLast();
    negation.addLast(halves.variable());
    long second = refute(halves.negative());
    negation.removeLast();
    out.write(++lastId + " " + Dimacs.line(Ints.toArray(negation)) + " ");
    out.write(first + " " + second + " 0\n");
    return lastId;
  }
}

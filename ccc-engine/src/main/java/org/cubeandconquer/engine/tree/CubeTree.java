package org.cubeandconquer.engine.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.CubeEvent.Refuter;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.engine.run.Count;
import org.cubeandconquer.engine.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Splits and closes cubes, and keeps the proof in step: it holds the negation of each refuted leaf.
 * A refuted subtree shrinks to one leaf, so memory follows the open cubes alone.
 */
public final class CubeTree {
  /** The two halves of a cube, in the order in which they should be searched. */
  public record Branches(CubeNode first, CubeNode second) {}

  private final Run run;
  private final List<CubeNode> roots = new ArrayList<>();
  private final Deque<CubeNode> below = new ArrayDeque<>();

  /** For each root, the time spent on the cubes below it that are closed. */
  private final long[] closedNanos;

  private final BitSet changedRoots = new BitSet();

  /** Holds while cubes close, and for good if that fails midway. */
  private boolean closing;

  private volatile boolean closed;
  private int openRoots;
  private long leaves;
  private double closedShare;

  /** Makes a tree with one root for each cube. */
  public CubeTree(Run run, List<Cube> cubes) {
    this.run = run;
    for (Cube cube : cubes) {
      roots.add(new CubeNode(roots.size(), cube, 1.0 / cubes.size()));
    }
    closedNanos = new long[cubes.size()];
    openRoots = cubes.size();
    leaves = cubes.size();
    closed = cubes.isEmpty();
  }

  public List<CubeNode> roots() {
    return roots;
  }

  /** Returns the open leaves, in order. The tree must be at rest. */
  public Stream<CubeNode> openLeaves() {
    return roots.stream().flatMap(CubeNode::leaves).filter(CubeNode::isOpen);
  }

  /** Returns whether every root is refuted. */
  public boolean isClosed() {
    return closed;
  }

  public synchronized long leaves() {
    return leaves;
  }

  public synchronized double closedShare() {
    return closed ? 1 : Math.min(1, closedShare);
  }

  /** Returns the time spent on a root, with that on its open cubes as far as they are leaves. */
  public synchronized long nanosBelow(CubeNode root) {
    return closedNanos[root.root]
        + root.leaves().filter(CubeNode::isOpen).mapToLong(CubeNode::nanos).sum();
  }

  /** Splits a leaf, or returns null if it has been refuted meanwhile. */
  public @Nullable Branches split(CubeNode node, Finding.Split split, boolean positiveFirst) {
    int literal = positiveFirst ? split.variable() : -split.variable();
    double positive = Shares.first(split.positiveReduction(), split.negativeReduction());
    double part = positiveFirst ? positive : 1 - positive;
    return split(node, literal, part, literal == split.discrepancy());
  }

  @Nullable Branches split(CubeNode node, int literal, double part, boolean discrepancy) {
    CubeNode first = new CubeNode(node, literal, node.share * part, discrepancy);
    CubeNode second = new CubeNode(node, -literal, node.share * (1 - part), !discrepancy);
    synchronized (this) {
      if (!node.open) {
        return null;
      }
      node.first = first;
      node.second = second;
      changedRoots.set(node.root);
      leaves++;
    }
    run.ledger().raise(Count.DISCREPANCIES, first.discrepancies);
    return new Branches(first, second);
  }

  /** Leaves a cube to the conquer phase. It stays open. */
  public void cutOff(CubeNode node, CubeNode.Stage stage) {
    node.advance(stage);
    run.ledger().count(Count.CUT_OFF);
    run.announcer().cutOff(new Event(node, node.nanos(), null));
  }

  /**
   * Closes a cube, and each ancestor whose other half is closed.
   *
   * @param log in which the cube's negation follows by unit propagation
   * @return false if it was closed already
   */
  public boolean refute(CubeNode node, Refuter by, ProofLog log) {
    CubeNode top = node;
    long nanos;
    synchronized (this) {
      if (!node.open) {
        return false;
      }
      boolean broken = closing;
      closing = true;
      changedRoots.set(node.root);
      nanos = close(top, log);
      while (top.parent != null && bothHalvesClosed(top.parent)) {
        top = top.parent;
        nanos += close(top, log);
      }
      // The next thread to take the lock may build on these lemmas, or delete them.
      log.publish();
      closing = broken;
      closedNanos[node.root] += nanos;
      if (top.parent == null && --openRoots == 0) {
        closed = true;
      }
    }
    run.ledger().count(Count.of(by));
    run.announcer().refuted(new Event(node, nanos, by));
    if (top.size() == 0) {
      run.finish(new Result.Unsatisfiable(Cube.EMPTY));
    }
    return true;
  }

  /**
   * Hands over the outline of each root that has changed, and flushes the proof, which then holds
   * the negation of each refuted leaf.
   *
   * @return false if a failure has left the tree and the proof at odds
   */
  public synchronized boolean takeChanges(BiConsumer<Integer, Outline> taker) {
    if (closing) {
      return false;
    }
    run.flushProof();
    changedRoots.stream().forEach(root -> taker.accept(root, Outline.of(roots.get(root))));
    changedRoots.clear();
    return true;
  }

  public synchronized void forgetChanges() {
    changedRoots.clear();
  }

  private static boolean bothHalvesClosed(CubeNode node) {
    return node.first != null && !node.first.open && node.second != null && !node.second.open;
  }

  /**
   * Makes a refuted leaf of a node. Its lemma takes the place of all below it.
   *
   * @return the time spent on the cubes that were open
   */
  private long close(CubeNode node, ProofLog log) {
    long nanos = 0;
    if (log.enabled()) {
      log.add(node.cube().negation(), node.size());
    }
    for (CubeNode next = node; next != null; next = below.poll()) {
      nanos += next.open ? next.nanos() : 0;
      if (next.first != null && next.second != null) {
        below.push(next.first);
        below.push(next.second);
        next.first = null;
        next.second = null;
        leaves--;
      } else if (next.open) {
        closedShare += next.share;
        if (next != node) {
          run.ledger().count(Count.PRUNED);
        }
      } else if (log.enabled()) {
        log.delete(next.cube().negation(), next.size());
      }
      next.open = false;
    }
    return nanos;
  }
}

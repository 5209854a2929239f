package org.cubeandconquer.engine.tree;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.api.spi.Node;
import org.jspecify.annotations.Nullable;

/** One cube of a tree. {@link CubeTree} changes it, under its lock. */
public final class CubeNode {
  /** How far an open leaf has come. It belongs to the thread that holds the leaf. */
  public enum Stage {
    /** Lookahead has yet to examine it. */
    NEW,
    /** It waits to be conquered. */
    CUT_OFF,
    /** It waits to be conquered, and lookahead can do nothing for it. */
    UNSPLITTABLE
  }

  final @Nullable CubeNode parent;

  /** The place of its root among the roots. */
  final int root;

  final double share;
  final int discrepancies;
  @Nullable CubeNode first;
  @Nullable CubeNode second;
  volatile boolean open = true;

  private final Cube stem;
  private final int literal;
  private final int size;
  private Stage stage = Stage.NEW;
  private long nanos;
  private int implied;
  private int freeAtRoot;

  /** Makes a root: the empty cube, or one that the user gave. */
  CubeNode(int root, Cube stem, double share) {
    this.root = root;
    this.stem = stem;
    this.share = share;
    parent = null;
    literal = 0;
    size = stem.size();
    discrepancies = 0;
  }

  CubeNode(CubeNode parent, int literal, double share, boolean discrepancy) {
    this.parent = parent;
    this.literal = literal;
    this.share = share;
    root = parent.root;
    stem = parent.stem;
    size = parent.size + 1;
    discrepancies = parent.discrepancies + (discrepancy ? 1 : 0);
    implied = parent.implied;
    freeAtRoot = parent.freeAtRoot;
  }

  /** Returns a child that no tree knows of, for a trial whose result is thrown away. */
  public CubeNode scratchChild(int next) {
    return new CubeNode(this, next, 0, false);
  }

  public @Nullable CubeNode parent() {
    return parent;
  }

  /** Returns the decision that leads here from the parent. */
  public int literal() {
    return literal;
  }

  /** Returns the number of literals in the cube. */
  public int size() {
    return size;
  }

  /** Returns its estimated part of the whole search, from 0 to 1. */
  public double share() {
    return share;
  }

  /** Returns whether neither this cube nor a shorter one is refuted. */
  public boolean isOpen() {
    return open;
  }

  public Stage stage() {
    return stage;
  }

  public void advance(Stage next) {
    stage = next;
  }

  /** Notes what lookahead measured here. */
  public void measure(Finding.Split split) {
    implied = split.implied();
    freeAtRoot = split.freeAtRoot();
  }

  /** Adds to the time that solvers have spent on this very cube. */
  public synchronized void charge(long moreNanos) {
    nanos += moreNanos;
  }

  synchronized long nanos() {
    return nanos;
  }

  /** Returns the measures: its parent's, until lookahead has examined it. */
  public Node measures() {
    return Node.of(size, implied, freeAtRoot);
  }

  public Cube cube() {
    int[] literals = Arrays.copyOf(stem.toArray(), size);
    for (CubeNode node = this; node.parent != null; node = node.parent) {
      literals[node.size - 1] = node.literal;
    }
    return Cube.of(literals);
  }

  /** Returns the shortest cube on the way here that has at least {@code literals} literals. */
  public CubeNode ancestor(int literals) {
    CubeNode node = this;
    while (node.size > literals && node.parent != null) {
      node = node.parent;
    }
    return node;
  }

  /** Returns the leaves below it, in the order of their making. The tree must be at rest. */
  public Stream<CubeNode> leaves() {
    return Stream.iterate(firstLeaf(), Objects::nonNull, this::leafAfter);
  }

  private CubeNode firstLeaf() {
    CubeNode node = this;
    while (node.first != null) {
      node = node.first;
    }
    return node;
  }

  private @Nullable CubeNode leafAfter(CubeNode leaf) {
    for (CubeNode node = leaf; node != this && node.parent != null; node = node.parent) {
      CubeNode second = node.parent.second;
      if (second != null && second != node) {
        return second.firstLeaf();
      }
    }
    return null;
  }
}

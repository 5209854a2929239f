package org.cubeandconquer.engine.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.stream.Stream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.api.spi.Node;
import org.cubeandconquer.api.spi.Verification.Lemma;
import org.jspecify.annotations.Nullable;

/** One cube of a tree. {@link CubeTree} changes its place in the tree, under its lock. */
public final class CubeNode {
  final @Nullable CubeNode parent;

  /** The place of its root among the roots. */
  final int root;

  final double share;
  final int discrepancies;
  @Nullable CubeNode first;
  @Nullable CubeNode second;
  volatile boolean open = true;
  boolean cutOff;

  private final Cube stem;
  private final int literal;
  private final int size;
  private boolean unsplittable;
  private Finding.@Nullable Split split;
  private long nanos;
  private long work;
  private volatile @Nullable Lemma negation;

  /** Makes a root: the empty cube, or one that was given. */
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
    cutOff = parent.cutOff;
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

  /** Returns whether it is a cube that somebody else made. */
  public boolean isGiven() {
    return parent == null && size > 0;
  }

  /** Returns whether neither this cube nor a shorter one is refuted. */
  public boolean isOpen() {
    return open;
  }

  /** Returns whether this cube or a shorter one was left to the conquer phase. */
  public boolean isCutOff() {
    return cutOff;
  }

  public boolean isUnsplittable() {
    return unsplittable;
  }

  /** Notes what lookahead found here. Only the thread that holds the leaf may. */
  public void note(Finding finding) {
    unsplittable |= finding instanceof Finding.Unsplittable;
    if (finding instanceof Finding.Split found) {
      split = found;
    }
  }

  /** Returns its negation, if the run is verified and that has been checked. */
  public @Nullable Lemma negation() {
    return negation;
  }

  /** Notes its checked negation, before it is closed. */
  public void proved(@Nullable Lemma checked) {
    negation = checked;
  }

  /** Returns the measures: with its parent's counts, until lookahead has examined it. */
  public Node measures() {
    Finding.Split known = split == null && parent != null ? parent.split : split;
    return known == null ? Node.of(size, 0, 0) : Node.of(size, known.implied(), known.freeAtRoot());
  }

  /** Adds to the time and the work that solvers have spent on this very cube. */
  public synchronized void charge(long moreNanos, long moreWork) {
    nanos += moreNanos;
    work += moreWork;
  }

  /** Returns the work on the cubes that {@link #nanos} counts. */
  public synchronized long work() {
    return work;
  }

  /** Returns the time on this cube and, once it is refuted, on all that were below it. */
  public synchronized long nanos() {
    return nanos;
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

  /** Returns the leaves below it, in the order of search. The tree must be at rest. */
  public Stream<CubeNode> leaves() {
    return preorder(false).filter(node -> node.first == null);
  }

  /**
   * Describes the tree below it, as {@code BatchSolver.conquer} does. The tree must be at rest.
   *
   * @param open stands for an open leaf
   */
  public Stream<Finding> findings(Finding.Stopped open) {
    return preorder(true)
        .map(
            node ->
                node.first != null
                    ? requireNonNull(node.split)
                    : node.open ? open : new Finding.Refuted());
  }

  /** Returns each node before its halves: those in the order of search, or the positive first. */
  Stream<CubeNode> preorder(boolean positiveFirst) {
    Deque<CubeNode> pending = new ArrayDeque<>(2);
    return Stream.iterate(
        this,
        Objects::nonNull,
        node -> {
          if (node.first != null && node.second != null) {
            boolean swapped = positiveFirst && node.first.literal < 0;
            pending.push(swapped ? node.first : node.second);
            pending.push(swapped ? node.second : node.first);
          }
          return pending.poll();
        });
  }
}

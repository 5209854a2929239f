package org.cubeandconquer.engine.estimate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.spi.Finding;
import org.jspecify.annotations.Nullable;

/**
 * A node of a tree of cubes that is made ahead of its search. Whatever is found here is a guess at
 * the cost and closes nothing: a cube that a trial has refuted is merely easy.
 */
public final class Branch {
  /** What is known of a leaf. */
  enum State {
    UNTRIED,
    SPLITTABLE,
    UNSPLITTABLE,
    EASY,
    /** It was closed before the tree was made, and is no part of the search. */
    CLOSED
  }

  State state = State.UNTRIED;
  Finding.@Nullable Split split;

  /** The time of trying it. */
  long nanos;

  /** Its halves, once they have been tried. They are part of the tree only if it is a fork. */
  @Nullable Branch positive;

  @Nullable Branch negative;
  boolean isFork;
  double share;

  private @Nullable Branch parent;
  private int literal;
  private Cube stem = Cube.EMPTY;
  private boolean wasBegun;

  private Branch(double share) {
    this.share = share;
  }

  /** Returns an open leaf with its share of the whole search. */
  public static Branch open(double share) {
    return new Branch(share);
  }

  /** Returns an open leaf that an earlier start has begun and not finished. */
  public static Branch begun(double share) {
    Branch leaf = new Branch(share);
    leaf.wasBegun = true;
    return leaf;
  }

  /** Returns a leaf that needs no search. */
  public static Branch closed() {
    Branch leaf = new Branch(0);
    leaf.state = State.CLOSED;
    return leaf;
  }

  /** Returns the node above two trees. */
  public static Branch fork(int literal, Branch whereTrue, Branch whereFalse) {
    Branch fork = new Branch(whereTrue.share + whereFalse.share);
    fork.adopt(
        Math.abs(literal),
        literal > 0 ? whereTrue : whereFalse,
        literal > 0 ? whereFalse : whereTrue);
    fork.isFork = true;
    return fork;
  }

  void adopt(int variable, Branch whereTrue, Branch whereFalse) {
    positive = whereTrue;
    negative = whereFalse;
    whereTrue.parent = this;
    whereFalse.parent = this;
    whereTrue.literal = variable;
    whereFalse.literal = -variable;
  }

  /** Makes a root stand for a cube, and returns it. */
  public Branch under(Cube cube) {
    stem = cube;
    return this;
  }

  public Cube cube() {
    int size = 0;
    Branch root = this;
    for (; root.parent != null; root = root.parent) {
      size++;
    }
    int[] literals = Arrays.copyOf(root.stem.toArray(), root.stem.size() + size);
    int at = literals.length;
    for (Branch node = this; node.parent != null; node = node.parent) {
      literals[--at] = node.literal;
    }
    return Cube.of(literals);
  }

  /** Returns the share of the whole search that is open here. */
  public double share() {
    return share;
  }

  /** Returns its share, or 0 if it is known to be easy. */
  public double weight() {
    return state == State.EASY ? 0 : share;
  }

  private boolean isEasy() {
    return !isFork && weight() == 0;
  }

  public boolean isFork() {
    return isFork;
  }

  /** Returns whether it is a half that has been tried, but is no part of the tree. */
  boolean isHalf() {
    return parent != null && !parent.isFork;
  }

  public boolean isClosed() {
    return state == State.CLOSED;
  }

  public boolean wasBegun() {
    return wasBegun;
  }

  /** Returns a fork's variable. */
  public int variable() {
    return positive().literal;
  }

  public Branch positive() {
    return requireNonNull(positive);
  }

  public Branch negative() {
    return requireNonNull(negative);
  }

  /** Returns the open leaves, each positive half before its negative one. */
  public List<Branch> leaves() {
    List<Branch> leaves = new ArrayList<>();
    addLeaves(leaves);
    return leaves;
  }

  private void addLeaves(List<Branch> leaves) {
    if (isFork) {
      positive().addLeaves(leaves);
      negative().addLeaves(leaves);
    } else if (!isClosed()) {
      leaves.add(this);
    }
  }

  /**
   * Returns, in that order, the largest subtrees that are open throughout and within two bounds.
   */
  public List<Branch> subtrees(
      ToDoubleFunction<Branch> weights, double mostWeight, int mostLeaves) {
    List<Branch> subtrees = new ArrayList<>();
    addSubtrees(subtrees, weights, mostWeight, mostLeaves);
    return subtrees;
  }

  private record Size(double weight, int leaves) {}

  /** Returns its size if it was added whole, and otherwise null. */
  private @Nullable Size addSubtrees(
      List<Branch> subtrees, ToDoubleFunction<Branch> weights, double mostWeight, int mostLeaves) {
    if (isClosed()) {
      return null;
    } else if (!isFork) {
      subtrees.add(this);
      return new Size(weights.applyAsDouble(this), 1);
    }
    Size first = positive().addSubtrees(subtrees, weights, mostWeight, mostLeaves);
    Size second = negative().addSubtrees(subtrees, weights, mostWeight, mostLeaves);
    if (first == null || second == null) {
      return null;
    }
    Size both = new Size(first.weight + second.weight, first.leaves + second.leaves);
    // An easy half would be a piece of its own, however heavy its sibling is.
    boolean isLight = both.weight <= mostWeight || positive().isEasy() || negative().isEasy();
    if (!isLight || both.leaves > mostLeaves) {
      return null;
    }
    subtrees.subList(subtrees.size() - 2, subtrees.size()).clear();
    subtrees.add(this);
    return both;
  }

  /** Multiplies all its shares. */
  public void scale(double factor) {
    share *= factor;
    if (positive != null && negative != null) {
      positive.scale(factor);
      negative.scale(factor);
    }
  }

  /** Forgets what was found of its leaves. */
  public void forgetTrials() {
    for (Branch leaf : leaves()) {
      leaf.positive = null;
      leaf.negative = null;
      leaf.state = State.UNTRIED;
    }
  }
}

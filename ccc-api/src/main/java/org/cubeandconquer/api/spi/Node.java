package org.cubeandconquer.api.spi;

/** The measures of one cube, as a cutoff heuristic sees them. */
public final class Node {
  private final int decisions;
  private final int implied;
  private final int freeAtRoot;

  private Node(int decisions, int implied, int freeAtRoot) {
    this.decisions = decisions;
    this.implied = implied;
    this.freeAtRoot = freeAtRoot;
  }

  /** Returns the node with these measures. */
  public static Node of(int decisions, int implied, int freeAtRoot) {
    return new Node(decisions, implied, freeAtRoot);
  }

  /** Returns the number of literals in the cube. */
  public int decisions() {
    return decisions;
  }

  /** Returns the number of variables that the cube implies. */
  public int implied() {
    return implied;
  }

  /** Returns the number of free variables at the root. */
  public int freeAtRoot() {
    return freeAtRoot;
  }

  /** Returns dec² · (dec + imp) / n. The higher it is, the sooner CDCL should refute the cube. */
  public double difficulty() {
    return (double) decisions * decisions * (decisions + implied) / Math.max(1, freeAtRoot);
  }

  @Override
  public String toString() {
    return "Node[" + decisions + " decisions, " + implied + " implied of " + freeAtRoot + "]";
  }
}

package org.cubeandconquer.lookahead.residual;

import java.util.ArrayList;
import java.util.List;

/** The clauses that an assignment leaves open, over the variables that it leaves free. */
public final class Residual {
  private final List<ClauseBlock> blocks = new ArrayList<>();
  private int[] origins = {0};
  private float[] weights = {1, 1};
  private int blockCount;
  private int variables;
  private int depth;

  /** The array cells of the residuals that are kept above it. */
  long cellsAbove;

  /** Empties it, for at most {@code capacity} variables at a node of this depth. */
  void reset(int capacity, int depth) {
    if (origins.length <= capacity) {
      origins = new int[capacity + 1];
      weights = new float[2 * capacity + 2];
    }
    this.depth = depth;
    blockCount = 0;
    variables = 0;
    cellsAbove = 0;
  }

  void setVariables(int count) {
    variables = count;
  }

  /** Returns the last block if it has room for so many cells, and else a new one. */
  ClauseBlock blockFor(int cells) {
    if (blockCount > 0 && blocks.get(blockCount - 1).cells() + cells <= ClauseBlock.CAPACITY) {
      return blocks.get(blockCount - 1);
    }
    if (blockCount == blocks.size()) {
      blocks.add(new ClauseBlock());
    }
    ClauseBlock block = blocks.get(blockCount++);
    block.clear();
    return block;
  }

  int depth() {
    return depth;
  }

  /** Returns the number of variables, which count from 1. */
  public int variables() {
    return variables;
  }

  /** Returns one more than the largest literal. */
  public int literalBound() {
    return 2 * variables + 2;
  }

  /** Returns, by variable, its number in {@link VariableNumbering}. */
  public int[] origins() {
    return origins;
  }

  /** Returns a literal as {@link VariableNumbering} numbers it. */
  public int origin(int lit) {
    return 2 * origins[lit >> 1] + (lit & 1);
  }

  /** Returns, by literal, the weights that are handed down from node to node. */
  public float[] weights() {
    return weights;
  }

  /** Returns the number of blocks: at least one. */
  public int blocks() {
    return blockCount;
  }

  /** Returns a block. */
  public ClauseBlock block(int index) {
    return blocks.get(index);
  }

  /** Returns the number of array cells that its clauses use, which is 0 if it has none. */
  public long cells() {
    long cells = 0;
    for (int i = 0; i < blockCount; i++) {
      cells += blocks.get(i).cells();
    }
    return cells;
  }
}

package org.cubeandconquer.lookahead.score;

import java.util.Arrays;
import org.cubeandconquer.lookahead.residual.ClauseBlock;
import org.cubeandconquer.lookahead.residual.Residual;
import org.cubeandconquer.lookahead.residual.Rows;
import org.cubeandconquer.lookahead.residual.Work;

/**
 * Estimates how much making each literal true reduces the formula: the clauses that it shortens,
 * each weighted by its size and by the weights of its other literals. Each node refines the weights
 * that it inherits.
 *
 * <p>This is march's recursive weight heuristic: Mijnders, de Wilde and Heule, "Symbiosis of Search
 * and Heuristics for Random 3-SAT" (2010). Here the weights are handed down the tree, and a probe's
 * score is a sum over its literals, with no visit to the clauses that it shortens.
 */
public final class Weights {
  /**
   * A clause counts this many times as much as one with one more literal, as in Kullmann's
   * OKsolver.
   */
  private static final float GROWTH = 5;

  /**
   * The bound on a weight, whose mean is about 1. It keeps the rounds from running away. march has
   * such a bound too, with another value.
   */
  private static final float MOST = 3;

  private final float least;
  private final float ofBinaries;
  private final Work work;
  private Residual residual = new Residual();

  /** By literal: its factor in the weight of a clause. */
  private float[] factors = {};

  private float[] inBinaries = {};
  private float[] inLonger = {};
  private float[] newClauses = {};
  private int nextBlock;
  private int roundsLeft;

  /**
   * Counts its work in {@code work}.
   *
   * @param least is added to every weight
   * @param ofBinaries the factor on what a literal implies by binary clauses
   */
  public Weights(double least, double ofBinaries, Work work) {
    this.least = (float) least;
    this.ofBinaries = (float) ofBinaries;
    this.work = work;
  }

  /** Begins some rounds of refining the weights of a residual. */
  public void begin(Residual residual, int rounds) {
    this.residual = residual;
    int bound = residual.literalBound();
    if (factors.length < bound) {
      factors = new float[bound];
      inBinaries = new float[bound];
      inLonger = new float[bound];
      newClauses = new float[bound];
    }
    roundsLeft = rounds;
    nextBlock = 0;
  }

  /** Weighs one block, and returns whether the weights are ready. */
  public boolean step() {
    if (nextBlock == 0) {
      beginRound();
    }
    ClauseBlock block = residual.block(nextBlock++);
    addBinaries(block);
    addTernaries(block);
    for (int tier = ClauseBlock.FIRST_LONG_TIER; tier < block.tiers(); tier++) {
      addLongs(block.tier(tier));
    }
    work.add(3L * block.cells() / 2);
    if (nextBlock < residual.blocks()) {
      return false;
    }
    endRound();
    nextBlock = 0;
    return --roundsLeft == 0;
  }

  /** Returns, by literal, the weight of what is left of the non-binary clauses that it shortens. */
  float[] newClauses() {
    return newClauses;
  }

  private void beginRound() {
    int bound = residual.literalBound();
    float[] weights = residual.weights();
    for (int lit = 2; lit < bound; lit++) {
      factors[lit] = Math.min(MOST, weights[lit]) / GROWTH;
    }
    factors[ClauseBlock.FALSE] = 1;
    Arrays.fill(inBinaries, 0, bound, 0);
    Arrays.fill(inLonger, 0, bound, 0);
  }

  private void endRound() {
    int bound = residual.literalBound();
    float[] weights = residual.weights();
    float total = Float.MIN_NORMAL;
    for (int lit = 2; lit < bound; lit++) {
      newClauses[lit] = inLonger[lit ^ 1] / factors[lit ^ 1];
      weights[lit] = newClauses[lit] + ofBinaries * inBinaries[lit ^ 1];
      total += weights[lit];
    }
    for (int lit = 2; lit < bound; lit++) {
      weights[lit] = least + weights[lit] / total * bound;
    }
    work.add(4L * bound);
  }

  private void addBinaries(ClauseBlock block) {
    int[] lits = block.binaries().lits;
    float[] factor = factors;
    float[] sums = inBinaries;
    for (int at = 0; at < block.binaries().end; at += 2) {
      int a = lits[at];
      int b = lits[at + 1];
      sums[a] += factor[b];
      sums[b] += factor[a];
    }
  }

  private void addTernaries(ClauseBlock block) {
    int[] lits = block.ternaries().lits;
    float[] factor = factors;
    float[] sums = inLonger;
    for (int at = 0; at < block.ternaries().end; at += 3) {
      int a = lits[at];
      int b = lits[at + 1];
      int c = lits[at + 2];
      float product = factor[a] * factor[b] * factor[c];
      sums[a] += product;
      sums[b] += product;
      sums[c] += product;
    }
  }

  private void addLongs(Rows rows) {
    int[] lits = rows.lits;
    int width = rows.width;
    float[] factor = factors;
    float[] sums = inLonger;
    for (int at = 0, end = rows.end; at < end; at += width) {
      int a = lits[at];
      int b = lits[at + 1];
      int c = lits[at + 2];
      int d = lits[at + 3];
      float product = (factor[a] * factor[b]) * (factor[c] * factor[d]);
      for (int i = 4; i < width; i++) {
        product *= factor[lits[at + i]];
      }
      product = product < 1 ? product : 1;
      sums[a] += product;
      sums[b] += product;
      sums[c] += product;
      sums[d] += product;
      for (int i = 4; i < width; i++) {
        sums[lits[at + i]] += product;
      }
    }
  }
}

package org.cubeandconquer.optimize.tree;

/**
 * What making each lit true has raised the bound by, for each unit that its value had to move
 * (Bénichou and others, 1971). A lit that has not been tried counts as the mean of all.
 */
final class PseudoCosts {
  private static final double LEAST_GAIN = 1e-6;

  private final double[] sums;
  private final int[] counts;
  private double sum = 1;
  private long count = 1;

  PseudoCosts(int variables) {
    sums = new double[2 * variables];
    counts = new int[2 * variables];
  }

  void note(int lit, double distance, double gain) {
    double rate = Math.max(0, gain) / distance;
    sums[lit] += rate;
    counts[lit]++;
    sum += rate;
    count++;
  }

  /** Returns the product of the gains to expect on the two sides (Achterberg, 2007). */
  double score(int lit, double value) {
    return Math.max(LEAST_GAIN, rate(lit) * (1 - value))
        * Math.max(LEAST_GAIN, rate(lit ^ 1) * value);
  }

  private double rate(int lit) {
    return counts[lit] == 0 ? sum / count : sums[lit] / counts[lit];
  }
}

package org.cubeandconquer.predictor.policy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharesTest {
  /** A search that removes a or b variables at each split has this many leaves. */
  private static double leaves(int variables, int a, int b) {
    double[] leaves = new double[variables + 1];
    for (int left = 0; left <= variables; left++) {
      leaves[left] = left < Math.max(a, b) ? 1 : leaves[left - a] + leaves[left - b];
    }
    return leaves[variables];
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 2", "2, 1", "3, 7", "8, 1"})
  void aBranchGetsItsPartOfTheLeaves(int a, int b) {
    assertEquals(leaves(900 - a, a, b) / leaves(900, a, b), Shares.first(a, b), 1e-4);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 1", "1, 0", "1e300, 1e-300", "Infinity, Infinity", "NaN, 1"})
  void noReductionLeavesABranchWithoutAShare(double a, double b) {
    assertEquals(0.5, Shares.first(a, b), 0.47);
  }
}

package org.cubeandconquer.cdcl.util;

/** An exponential moving average that starts as a plain mean, so early values have no bias. */
public final class Average {
  private final double smallestWeight;
  private double weight = 1;
  private double value;

  /** Makes an average over about the last {@code window} samples. */
  public Average(int window) {
    smallestWeight = 1.0 / window;
  }

  public void add(double sample) {
    value += weight * (sample - value);
    if (weight > smallestWeight) {
      weight = Math.max(smallestWeight, weight / (1 + weight));
    }
  }

  public double value() {
    return value;
  }
}

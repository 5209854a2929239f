package org.cubeandconquer.spark.executor;

import com.google.common.primitives.Doubles;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.cubeandconquer.api.Cube;

/** The cubes of one Spark task, and the time that it has for them. */
public final class Batch implements Serializable {
  private static final long serialVersionUID = 1;

  private final int[][] cubes;
  private final double[] shares;
  private final long nanos;

  public Batch(List<Cube> cubes, List<Double> shares, long nanos) {
    this.shares = Doubles.toArray(shares);
    this.cubes = cubes.stream().map(Cube::toArray).toArray(int[][]::new);
    this.nanos = nanos;
  }

  List<Cube> cubes() {
    return Arrays.stream(cubes).map(Cube::of).toList();
  }

  List<Double> shares() {
    return Doubles.asList(shares);
  }

  long nanos() {
    return nanos;
  }
}

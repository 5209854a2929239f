package org.cubeandconquer.engine;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Immutable bounds on the cubes of one call. */
public final class CubeOptions {
  /** The cutoff alone decides, and any variable may be split on. */
  public static final CubeOptions DEFAULT =
      new CubeOptions(Integer.MAX_VALUE, Long.MAX_VALUE, null);

  final int depth;
  final long maxCubes;
  final @Nullable BitSet splitVariables;

  private CubeOptions(int depth, long maxCubes, @Nullable BitSet splitVariables) {
    this.depth = depth;
    this.maxCubes = maxCubes;
    this.splitVariables = splitVariables;
  }

  /** Returns these options with cubes cut off at a depth, in place of the mode's own cutoff. */
  public CubeOptions withDepth(int decisions) {
    checkArgument(decisions >= 0, "the depth must be 0 or more, not %s", decisions);
    return new CubeOptions(decisions, maxCubes, splitVariables);
  }

  /**
   * Returns these options with a bound on the cubes, open and refuted together. If the cutoff would
   * make more, the largest cube is split again and again until there are this many.
   */
  public CubeOptions withMaxCubes(long count) {
    checkArgument(count >= 1, "the number of cubes must be 1 or more, not %s", count);
    return new CubeOptions(depth, count, splitVariables);
  }

  /** Returns these options with splitting kept to some variables: bit {@code v} for variable v. */
  public CubeOptions withSplitVariables(BitSet variables) {
    return new CubeOptions(depth, maxCubes, (BitSet) variables.clone());
  }

  /** Returns these options with splitting kept to those of its variables that are in a set. */
  CubeOptions within(BitSet variables) {
    BitSet both = (BitSet) variables.clone();
    if (splitVariables != null) {
      both.and(splitVariables);
    }
    return new CubeOptions(depth, maxCubes, both);
  }
}

package org.cubeandconquer.engine;

import java.util.stream.Stream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.engine.tree.CubeNode;

/** The cubes that a formula was split into. They name only the formula's own variables. */
public final class Cubing {
  private final Outcome outcome;
  private final CubeNode root;

  Cubing(Outcome outcome, CubeNode root) {
    this.outcome = outcome;
    this.root = root;
  }

  /**
   * Returns the run's outcome: an answer if cubing settled the formula, {@link
   * Result.Reason#NOT_ATTEMPTED} if it ran to its end, or else the limit that stopped it. The cubes
   * cover all assignments in each case.
   */
  public Outcome outcome() {
    return outcome;
  }

  /** Returns the cubes that are left to conquer, in the order of their making. */
  public Stream<Cube> open() {
    return root.leaves().filter(CubeNode::isOpen).map(CubeNode::cube);
  }

  /** Returns the cubes that have no model. The formula implies their negations. */
  public Stream<Cube> refuted() {
    return root.leaves().filter(leaf -> !leaf.isOpen()).map(CubeNode::cube);
  }

  /** Returns the open and the refuted cubes, in order. Each assignment satisfies exactly one. */
  public Stream<Cube> all() {
    return root.leaves().map(CubeNode::cube);
  }
}

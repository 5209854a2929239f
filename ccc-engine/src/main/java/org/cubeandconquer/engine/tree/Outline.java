package org.cubeandconquer.engine.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.cubeandconquer.api.CubeEvent.Refuter;
import org.cubeandconquer.api.spi.ProofLog;

/**
 * The shape of the tree below one root.
 *
 * @param steps each node before its first half, and that before its second
 */
public record Outline(List<Step> steps) {
  /** That of a refuted root. */
  public static final Outline REFUTED = new Outline(List.of(Leaf.REFUTED));

  private static final int WHOLE = 1 << 12;

  /** One node. */
  public sealed interface Step {}

  /** A node that is not split. */
  public enum Leaf implements Step {
    OPEN,
    REFUTED
  }

  /**
   * A node that is split, described by its first half.
   *
   * @param part of the node's share, in 4096ths
   */
  public record Fork(int literal, int part, boolean discrepancy) implements Step {}

  /** Returns the outline below a node. The tree must be at rest. */
  static Outline of(CubeNode root) {
    List<Step> steps = new ArrayList<>();
    Deque<CubeNode> pending = new ArrayDeque<>();
    for (CubeNode node = root; node != null; node = pending.poll()) {
      if (node.first != null && node.second != null) {
        int part = (int) Math.round(WHOLE * node.first.share / node.share);
        steps.add(
            new Fork(
                node.first.literal(),
                Math.max(1, Math.min(WHOLE - 1, part)),
                node.first.discrepancies > node.discrepancies));
        pending.push(node.second);
        pending.push(node.first);
      } else {
        steps.add(node.open ? Leaf.OPEN : Leaf.REFUTED);
      }
    }
    return new Outline(steps);
  }

  /** Gives a fresh root this shape. The proof must hold the negation of each refuted leaf. */
  public void restore(CubeTree tree, CubeNode root) {
    Deque<CubeNode> pending = new ArrayDeque<>(List.of(root));
    for (Step step : steps) {
      CubeNode node = pending.pop();
      if (step instanceof Fork fork) {
        CubeTree.Branches halves =
            Objects.requireNonNull(
                tree.split(node, fork.literal, (double) fork.part / WHOLE, fork.discrepancy));
        pending.push(halves.second());
        pending.push(halves.first());
      } else if (step == Leaf.REFUTED) {
        tree.refute(node, Refuter.JOURNAL, ProofLog.NONE);
      }
    }
  }
}

package org.cubeandconquer.engine.tree;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.CubeEvent;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.engine.run.CubeCount;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.RunLog;
import org.cubeandconquer.predictor.policy.Shares;
import org.jspecify.annotations.Nullable;

/**
 * Splits and closes cubes, and keeps the proof in step. A refuted subtree shrinks to one leaf, so
 * memory follows the open cubes alone.
 *
 * <p>The proof holds the negation of each refuted leaf, and no thread logs under the tree's lock.
 * That is safe because a cube's negation is published before the cube is closed, and deleted only
 * after a shorter cube is: whatever builds on it follows from the shorter one's too.
 */
public final class CubeTree {
  /** The two halves of a cube, in the order in which they should be searched. */
  public record Halves(CubeNode first, CubeNode second) {}

  /** A closed cube of the size that the tuner wants. */
  public record Sample(CubeNode node, Approach closedBy) {}

  /**
   * The tree at one moment.
   *
   * @param outlines of the roots that have changed, by their numbers
   * @param models how many all the closed cubes have
   */
  public record Changes(Map<Integer, Outline> outlines, BigInteger models) {}

  /**
   * What closing one node came to.
   *
   * @param obsolete the nodes whose negations are no longer needed
   * @param nanos the time on the cubes that were open until now
   * @param sibling its other half if that is closed too, so that their parent is to be closed next
   */
  private record Closure(List<CubeNode> obsolete, long nanos, @Nullable CubeNode sibling) {}

  private final Run run;
  private final List<CubeNode> roots = new ArrayList<>();
  private final long mostLeaves;

  /** The part of the whole search that this tree is. Its nodes' shares add up to 1. */
  private final double part;

  private final BitSet changedRoots = new BitSet();
  private final Map<Approach, Double> closedShares = new ConcurrentHashMap<>();
  private final AtomicLong unsplit;
  private final AtomicInteger openRoots;
  private final AtomicReference<@Nullable Sample> sample = new AtomicReference<>();
  private long leaves;
  private BigInteger models = BigInteger.ZERO;
  private volatile boolean full;
  private volatile double closedShare;

  /** Makes a tree with one root for each cube. */
  public CubeTree(Run run, Collection<Cube> cubes) {
    this(run, cubes, Long.MAX_VALUE);
  }

  /** Makes a tree that grows to some number of leaves, and no further. */
  public CubeTree(Run run, Collection<Cube> cubes, long mostLeaves) {
    this(run, cubes, root -> 1.0 / cubes.size(), 1, mostLeaves);
  }

  /** Makes a tree of a few cubes of a larger search, with their shares of that. */
  public static CubeTree ofPart(Run run, List<Cube> cubes, List<Double> shares) {
    double part = Math.max(Double.MIN_NORMAL, shares.stream().mapToDouble(share -> share).sum());
    return new CubeTree(run, cubes, root -> shares.get(root) / part, part, Long.MAX_VALUE);
  }

  private CubeTree(
      Run run, Collection<Cube> cubes, IntToDoubleFunction share, double part, long mostLeaves) {
    this.run = run;
    this.part = part;
    this.mostLeaves = mostLeaves;
    for (Cube cube : cubes) {
      roots.add(new CubeNode(roots.size(), cube, share.applyAsDouble(roots.size())));
    }
    leaves = cubes.size();
    unsplit = new AtomicLong(leaves);
    openRoots = new AtomicInteger(cubes.size());
  }

  public List<CubeNode> roots() {
    return roots;
  }

  /** Returns the open leaves, in order. The tree must be at rest. */
  public Stream<CubeNode> openLeaves() {
    return roots.stream().flatMap(CubeNode::leaves).filter(CubeNode::isOpen);
  }

  /** Hands the latest sample to one caller, or returns null. */
  public @Nullable Sample takeSample() {
    return sample.get() == null ? null : sample.getAndSet(null);
  }

  /** Returns whether every root is refuted. */
  public boolean isClosed() {
    return openRoots.get() == 0;
  }

  /** Returns whether it has refused a split for want of room. */
  public boolean isFull() {
    return full;
  }

  /** Returns the number of open leaves that are not cut off. */
  public long unsplit() {
    return unsplit.get();
  }

  public double closedShare() {
    return isClosed() ? 1 : Math.min(1, closedShare);
  }

  public double closedShare(Approach approach) {
    return closedShares.getOrDefault(approach, 0.0);
  }

  /** Splits a leaf, or returns null if it has been refuted meanwhile or the tree is full. */
  public @Nullable Halves split(CubeNode node, Finding.Split split, boolean positiveFirst) {
    node.note(split);
    int literal = positiveFirst ? split.variable() : -split.variable();
    double positive = Shares.first(split.positiveReduction(), split.negativeReduction());
    double part = positiveFirst ? positive : 1 - positive;
    return split(node, literal, part, literal == split.discrepancy());
  }

  /** Splits a leaf on a literal, whose half comes first and has a part of the share. */
  public @Nullable Halves split(CubeNode node, int literal, double part, boolean discrepancy) {
    CubeNode first = new CubeNode(node, literal, node.share * part, discrepancy);
    CubeNode second = new CubeNode(node, -literal, node.share * (1 - part), !discrepancy);
    synchronized (this) {
      if (!node.open) {
        return null;
      } else if (leaves == mostLeaves) {
        full = true;
        return null;
      }
      node.first = first;
      node.second = second;
      changedRoots.set(node.root);
      leaves++;
      unsplit.addAndGet(node.cutOff ? 0 : 1);
    }
    run.statistics().raise(CubeCount.DISCREPANCIES, first.discrepancies);
    return new Halves(first, second);
  }

  /** Leaves a leaf to the conquer phase, and says so. It stays open. */
  public void cutOff(CubeNode node) {
    if (markCutOff(node)) {
      run.statistics().count(CubeCount.CUT_OFF);
      run.listener().tell(to -> to.cutOff(new NodeEvent(node, node.nanos(), null)));
    }
  }

  /** Returns false if the leaf was refuted or cut off already. */
  public synchronized boolean markCutOff(CubeNode node) {
    if (!node.open || node.cutOff) {
      return false;
    }
    node.cutOff = true;
    unsplit.decrementAndGet();
    return true;
  }

  /**
   * Closes a cube, and each ancestor whose other half is closed.
   *
   * @param approach is credited with the share; null if that was an earlier start's work
   * @param log in which the cube's negation follows by unit propagation; a check skips that if the
   *     node has been {@linkplain CubeNode#proved proved}
   * @return false if it was closed already
   */
  public boolean refute(
      CubeNode node, CubeEvent.Refuter by, @Nullable Approach approach, ProofLog log) {
    if (run.verifying().isOn() && node.open && node.negation() == null) {
      node.proved(RunLog.of(log).prove(node.cube().negation(), node.size()));
    }
    ProofLog file = RunLog.of(log).file();
    Closure closure = node.open ? close(node, approach, file) : null;
    if (closure == null) {
      return false;
    }
    long nanos = 0;
    for (CubeNode half = node; closure != null; ) {
      nanos += closure.nanos;
      if (approach != null && run.tuner().wants(half.work())) {
        sample.set(new Sample(half, approach));
      }
      if (closure.sibling == null) {
        break;
      }
      CubeNode parent = requireNonNull(half.parent);
      if (run.verifying().isOn()) {
        parent.proved(
            run.verifying().join(parent.cube(), half.negation(), closure.sibling.negation()));
      }
      closure = close(parent, approach, file);
      half = parent;
    }
    run.statistics().count(CubeCount.of(by));
    NodeEvent event = new NodeEvent(node, nanos, by);
    run.listener().tell(to -> to.refuted(event));
    return true;
  }

  /** Closes a cube that an earlier start has refuted. */
  void restoreRefuted(CubeNode node, ProofLog log) {
    if (run.verifying().isOn()) {
      node.proved(run.verifying().recall(node.cube().negation()));
    }
    refute(node, CubeEvent.Refuter.JOURNAL, null, log);
  }

  /** Closes one node, or returns null if another thread was first. */
  private @Nullable Closure close(CubeNode node, @Nullable Approach approach, ProofLog log) {
    if (log.enabled()) {
      log.add(node.cube().negation(), node.size());
      log.publish();
    }
    Closure closure = prune(node, approach);
    if (log.enabled()) {
      for (CubeNode obsolete : closure == null ? List.of(node) : closure.obsolete) {
        log.delete(obsolete.cube().negation(), obsolete.size());
      }
    }
    if (closure != null && node.size() == 0) {
      run.refuted();
    }
    return closure;
  }

  /** Makes a refuted leaf of an open node. */
  private synchronized @Nullable Closure prune(CubeNode node, @Nullable Approach approach) {
    if (!node.open) {
      return null;
    }
    List<CubeNode> subtree = node.preorder(false).toList();
    List<CubeNode> obsolete = new ArrayList<>(2);
    long nanos = 0;
    for (CubeNode next : subtree) {
      nanos += next.open ? next.nanos() : 0;
      if (next != node) {
        node.charge(next.nanos(), next.work());
      }
      if (!next.open) {
        obsolete.add(next);
      } else if (next.first != null) {
        leaves--;
      } else {
        credit(next, approach);
        if (next != node) {
          run.statistics().count(CubeCount.PRUNED);
        }
      }
      next.open = false;
      next.first = null;
      next.second = null;
    }
    changedRoots.set(node.root);
    CubeNode parent = node.parent;
    if (parent == null) {
      openRoots.decrementAndGet();
    }
    if (parent == null || !bothHalvesClosed(parent)) {
      return new Closure(obsolete, nanos, null);
    }
    return new Closure(obsolete, nanos, parent.first == node ? parent.second : parent.first);
  }

  private synchronized void credit(CubeNode leaf, @Nullable Approach approach) {
    unsplit.addAndGet(leaf.cutOff ? 0 : -1);
    closedShare += leaf.share;
    if (approach != null) {
      closedShares.merge(approach, leaf.share, Double::sum);
      run.tuner().note(approach, 0, part * leaf.share);
    }
  }

  private static boolean bothHalvesClosed(CubeNode node) {
    return node.first != null && !node.first.open && node.second != null && !node.second.open;
  }

  /**
   * Returns what has changed since the last call. The published proof holds the negation of each
   * refuted leaf, or of a cube on the way to it.
   */
  public synchronized Changes takeChanges() {
    Map<Integer, Outline> changes = new HashMap<>();
    changedRoots.stream().forEach(root -> changes.put(root, Outline.of(roots.get(root))));
    forgetChanges();
    return new Changes(changes, models);
  }

  /** Counts models and closes the cubes that have them, so that no checkpoint sees one alone. */
  public synchronized void addModels(BigInteger more, Runnable closing) {
    models = models.add(more);
    closing.run();
  }

  /** Returns how many models the closed cubes have. */
  public synchronized BigInteger models() {
    return models;
  }

  public synchronized void forgetChanges() {
    changedRoots.clear();
  }
}

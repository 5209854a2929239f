package org.cubeandconquer.engine.estimate;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.LongPredicate;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.Threads;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.predictor.policy.JobPolicy;
import org.jspecify.annotations.Nullable;

/** Splits a tree's heaviest leaf again and again, on all of a run's threads. */
public final class LargestFirst {
  private final Run run;
  private final long wanted;
  private final LongPredicate suffices;
  private final Queue<Branch> leaves =
      new PriorityQueue<>(Comparator.comparingDouble(leaf -> -leaf.share));

  /** The weight and the number of the leaves that are not easy. */
  private double weight;

  private long heavy;
  private long splits;
  private int inHand;

  private LargestFirst(Run run, long wanted, LongPredicate suffices) {
    this.run = run;
    this.wanted = wanted;
    this.suffices = suffices;
  }

  /**
   * Splits until no leaf has more than one part in {@code wanted} of the weight.
   *
   * @param suffices says of a number of leaves whether to stop at that
   */
  public static void split(
      Run run,
      Solvers solvers,
      Branch root,
      Approach conqueror,
      long wanted,
      LongPredicate suffices) {
    LargestFirst splitting = new LargestFirst(run, wanted, suffices);
    root.leaves().forEach(splitting::add);
    Threads.run(
        run,
        run.memory().threads(),
        thread -> splitting.work(new Brancher(run, solvers, thread, conqueror)));
  }

  private void work(Brancher brancher) {
    for (Branch leaf = take(); leaf != null; leaf = take()) {
      boolean hasHalves = false;
      try {
        hasHalves = brancher.expand(leaf);
      } finally {
        giveBack(leaf, hasHalves);
      }
    }
  }

  private synchronized @Nullable Branch take() {
    while (!run.isOver() && splits < JobPolicy.SPLITS_PER_CUBE * wanted && !suffices.test(heavy)) {
      Branch heaviest = leaves.peek();
      if (heaviest != null && heaviest.share * wanted > weight) {
        inHand++;
        splits++;
        return leaves.remove();
      } else if (inHand == 0) {
        break;
      }
      try {
        wait();
      } catch (InterruptedException e) {
        run.stop(Result.Reason.CANCELLED);
      }
    }
    return null;
  }

  private synchronized void giveBack(Branch leaf, boolean hasHalves) {
    inHand--;
    if (hasHalves || leaf.weight() == 0) {
      weight -= leaf.share;
      heavy--;
    }
    if (hasHalves) {
      leaf.isFork = true;
      add(leaf.positive());
      add(leaf.negative());
    }
    notifyAll();
  }

  private synchronized void add(Branch leaf) {
    if (leaf.weight() > 0) {
      leaves.add(leaf);
      weight += leaf.share;
      heavy++;
    }
  }
}

package org.cubeandconquer.engine.job;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cubeandconquer.engine.estimate.Branch;
import org.cubeandconquer.engine.job.store.Entry;
import org.cubeandconquer.predictor.policy.JobPolicy;

/**
 * A tree's open cubes, dealt to tasks as whole subtrees. The heaviest goes first, to the task that
 * has least (Graham, 1969). Equals are shuffled, since neighbours in a tree err alike.
 */
final class Deal {
  private final List<Branch> subtrees;
  private final List<Hand> hands = new ArrayList<>();
  private final long cubes;

  /** The share of a leaf, for each unit of its weight; 0 if all leaves are easy. */
  private final double scale;

  private static final class Hand {
    final List<Integer> subtrees = new ArrayList<>();
    double weight;
  }

  /** Deals about so many subtrees of a tree that is expected to take some seconds. */
  Deal(Branch tree, int tasks, long wanted, double seconds, long seed) {
    List<Branch> leaves = tree.leaves();
    cubes = leaves.size();
    double weight = leaves.stream().mapToDouble(Branch::weight).sum();
    scale = weight > 0 ? tree.share() / weight : 0;
    double perWeight = weight > 0 ? seconds / weight : 0;
    ToDoubleFunction<Branch> time = leaf -> JobPolicy.EASY_SECONDS + perWeight * leaf.weight();
    double all = leaves.stream().mapToDouble(time).sum();
    List<Branch> whole = tree.subtrees(time, all / wanted, JobPolicy.CUBES_OF_A_SUBTREE);
    subtrees = whole.size() < tasks ? leaves : whole;
    double[] weights =
        subtrees.stream()
            .mapToDouble(each -> each.leaves().stream().mapToDouble(time).sum())
            .toArray();
    List<Integer> order = new ArrayList<>(IntStream.range(0, weights.length).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    order.sort(Comparator.comparingDouble(subtree -> -weights[subtree]));
    Queue<Hand> lightest = new PriorityQueue<>(Comparator.comparingDouble(hand -> hand.weight));
    for (int subtree : order) {
      Hand hand = hands.size() < tasks ? new Hand() : lightest.remove();
      if (hand.subtrees.isEmpty()) {
        hands.add(hand);
      }
      hand.subtrees.add(subtree);
      hand.weight += weights[subtree];
      lightest.add(hand);
    }
  }

  int busyTasks() {
    return hands.size();
  }

  long cubes() {
    return cubes;
  }

  /** Returns a task's entries: each subtree's root, and after it its leaves if it has several. */
  List<Entry> entriesOf(int task) {
    List<Entry> entries = new ArrayList<>();
    for (int place : hands.get(task - 1).subtrees.stream().sorted().toList()) {
      Branch subtree = subtrees.get(place);
      List<Entry> leaves =
          subtree.leaves().stream().map(leaf -> Entry.open(leaf.cube(), shareOf(leaf))).toList();
      if (subtree.isFork()) {
        entries.add(Entry.open(subtree.cube(), leaves.stream().mapToDouble(Entry::share).sum()));
      }
      entries.addAll(leaves);
    }
    return entries;
  }

  /** Easy cubes give their shares to the others, or closing them would look like progress. */
  private double shareOf(Branch leaf) {
    return scale > 0 ? scale * leaf.weight() : leaf.share();
  }
}

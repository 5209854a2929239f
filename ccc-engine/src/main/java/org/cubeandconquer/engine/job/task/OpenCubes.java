package org.cubeandconquer.engine.job.task;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.engine.estimate.Branch;
import org.cubeandconquer.engine.job.store.Entries;
import org.cubeandconquer.engine.job.store.Entry;
import org.cubeandconquer.engine.job.store.Fold;
import org.cubeandconquer.predictor.policy.JobPolicy;
import org.jspecify.annotations.Nullable;

/** A task's cubes, less what its earlier starts have closed. It holds one batch at a time. */
final class OpenCubes {
  private final PeekingIterator<Entry> dealt;
  private final PeekingIterator<Entry> recorded;

  /** The last closed cube that lay in no subtree: a search may refute more than it was given. */
  private @Nullable Cube closedAbove;

  OpenCubes(Entries dealt, Entries recorded) {
    this.dealt = Iterators.peekingIterator(dealt.iterator());
    this.recorded = Iterators.peekingIterator(recorded.iterator());
  }

  /** Returns the next subtrees that are open throughout; none at the end. */
  List<Branch> nextBatch() {
    List<Branch> batch = new ArrayList<>();
    for (long cubes = 0; cubes < JobPolicy.CUBES_OF_A_BATCH && dealt.hasNext(); ) {
      Entry root = requireNonNull(dealt.peek());
      while (recorded.hasNext() && requireNonNull(recorded.peek()).compareTo(root.cube()) < 0) {
        Entry passed = requireNonNull(recorded.next());
        if (passed.closed() != null && root.isWithin(passed.cube())) {
          closedAbove = passed.cube();
        }
      }
      List<Entry> entries = new ArrayList<>();
      for (PeekingIterator<Entry> source : List.of(dealt, recorded)) {
        while (source.hasNext() && requireNonNull(source.peek()).isWithin(root.cube())) {
          entries.add(source.next());
        }
      }
      if (closedAbove == null || !root.isWithin(closedAbove)) {
        for (Branch subtree : subtreesOf(root.cube(), entries)) {
          batch.add(subtree);
          cubes += subtree.leaves().size();
        }
      }
    }
    return batch;
  }

  /** Returns the largest subtrees of a cube that some entries leave open throughout. */
  static List<Branch> subtreesOf(Cube root, List<Entry> entries) {
    Iterator<Entry> sorted = entries.stream().sorted(Entry.IN_TREE_ORDER).iterator();
    return Fold.of(root, sorted, node -> !node.isClosed())
        .toBranch()
        .under(root)
        .subtrees(Branch::weight, Double.POSITIVE_INFINITY, Integer.MAX_VALUE);
  }
}

package org.cubeandconquer.engine.journal;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.engine.run.Crew;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.search.Gauges;
import org.cubeandconquer.engine.search.Search;
import org.cubeandconquer.engine.solvers.Keeper;
import org.cubeandconquer.engine.tree.CubeTree;
import org.cubeandconquer.engine.tree.Outline;
import org.jspecify.annotations.Nullable;

/**
 * Restores a search from a journal, and writes checkpoints from a thread of its own, so that no
 * solver waits for the disk.
 */
public final class Recorder implements Keeper {
  private static final int LONGEST_CLAUSE = 8;
  private static final int HIGHEST_GLUE = 2;

  private final Run run;
  private final Book book;
  private final List<Cube> inherited;
  private final Queue<Cube> learned = new ConcurrentLinkedQueue<>();
  private final CountDownLatch ended = new CountDownLatch(1);
  private final SortedMap<Integer, Outline> changed = new TreeMap<>();
  private Map<Approach, Long> nanos;
  private @Nullable Followed followed;
  private @Nullable Thread thread;

  private record Followed(CubeTree tree, Gauges gauges, int firstRoot) {}

  public Recorder(Run run, Book book) {
    this.run = run;
    this.book = book;
    inherited = book.contents().clauses();
    nanos = book.contents().nanos();
  }

  @Override
  public boolean wants(int size, int glue) {
    return size <= 2 || (size <= LONGEST_CLAUSE && glue <= HIGHEST_GLUE);
  }

  @Override
  public void keep(int[] literals, int size) {
    int[] sorted = Arrays.copyOf(literals, size);
    Arrays.sort(sorted);
    learned.add(Cube.of(sorted));
  }

  @Override
  public List<Cube> inherited() {
    return inherited;
  }

  /**
   * Brings a search that has not begun to where the journal left it, and records it from now on.
   * The one before it must be over.
   *
   * @param firstRoot the number of roots in the searches before it
   */
  public synchronized void follow(Search search, int firstRoot) {
    gather();
    CubeTree tree = search.tree();
    for (int root = 0; root < tree.roots().size(); root++) {
      Outline outline = book.contents().tree(firstRoot + root);
      if (outline != null) {
        outline.restore(tree, tree.roots().get(root));
      }
    }
    tree.forgetChanges();
    search.gauges().inherit(nanos);
    followed = new Followed(tree, search.gauges(), firstRoot);
    if (thread == null) {
      thread = Crew.start(run, "ccc-journal", this::keepWriting);
    }
  }

  /** Writes a last checkpoint, and ends the thread. */
  public void stop() {
    ended.countDown();
    if (thread != null) {
      Crew.await(run, thread);
    }
  }

  private void keepWriting() {
    for (boolean last = false; !last; ) {
      try {
        last =
            ended.await(run.parts().tuning().journal().checkpointMillis(), TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        run.stop(Result.Reason.CANCELLED);
      }
      checkpoint();
    }
  }

  private synchronized void checkpoint() {
    // Clauses first: each is in the proof by now, so the flush in gather covers it.
    Set<Cube> clauses = new LinkedHashSet<>();
    for (int left = learned.size(); left > 0; left--) {
      clauses.add(learned.remove());
    }
    if (gather() && !run.hasFailed()) {
      book.append(new Entry.Checkpoint(nanos, new TreeMap<>(changed), clauses));
      changed.clear();
      book.compactIfOver(run.parts().tuning().journal().slackBytes());
    }
  }

  /** Takes the tree's changes, at a moment at which the proof agrees. Returns whether it could. */
  private boolean gather() {
    Followed now = followed;
    if (now == null) {
      return false;
    }
    nanos = now.gauges.nanos();
    return now.tree.takeChanges((root, outline) -> changed.put(now.firstRoot + root, outline));
  }
}

package org.cubeandconquer.engine.journal;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.Threads;
import org.cubeandconquer.engine.solvers.Exchange;
import org.cubeandconquer.engine.tree.CubeTree;
import org.cubeandconquer.engine.tree.Outline;
import org.cubeandconquer.predictor.policy.Candidate;
import org.jspecify.annotations.Nullable;

/**
 * Restores a run from a journal, and writes checkpoints from a thread of its own, so that no solver
 * waits for them.
 */
public final class Checkpoints {
  private final Run run;
  private final OpenJournal journal;
  private final List<Cube> inherited;
  private final Queue<Cube> learned = new ConcurrentLinkedQueue<>();
  private final CountDownLatch ended = new CountDownLatch(1);

  /** The trees that were searched since the last checkpoint; the last is the current one. */
  private final Queue<Followed> followed = new ConcurrentLinkedQueue<>();

  /** The outlines that earlier starts left, by the number of their root. */
  private final IntFunction<@Nullable Outline> outlines;

  private final ProofLog log;
  private @Nullable Thread thread;
  private int roots;
  private BigInteger models;
  private Supplier<JournalRecord.@Nullable CounterProgress> counter = () -> null;

  private record Followed(CubeTree tree, int firstRoot) {}

  /** Counts the times of earlier starts, so that a predictor does not repeat its measurements. */
  public Checkpoints(Run run, OpenJournal journal) {
    this.run = run;
    this.journal = journal;
    log = run.newLog();
    inherited = journal.contents().clauses();
    outlines = journal.contents().outlines();
    models = journal.contents().models();
    journal.contents().nanos().forEach(run.statistics()::book);
    if (run.recipe().variants().tunes()) {
      journal.contents().champion().ifPresent(run.tuner()::resume);
    }
  }

  /** Returns an exchange that holds the clauses of earlier starts, and keeps new ones. */
  public Exchange newExchange() {
    return new Exchange(inherited, run.verifying()::recall, learned::add);
  }

  /** Hands over a counter's progress of earlier starts, and records it once a tree is followed. */
  public void followCounter(
      Consumer<JournalRecord.CounterProgress> earlier,
      Supplier<JournalRecord.@Nullable CounterProgress> current) {
    Optional.ofNullable(journal.contents().counter()).ifPresent(earlier);
    counter = current;
  }

  /**
   * Brings a fresh tree to where the journal left it, and records it from now on. Its roots are
   * numbered after those of the tree before it, whose search must be over.
   */
  public void follow(CubeTree tree) {
    tree.addModels(models, () -> {});
    for (int root = 0; root < tree.roots().size(); root++) {
      Outline outline = outlines.apply(roots + root);
      if (outline != null) {
        outline.restore(tree, tree.roots().get(root), log);
      }
    }
    tree.forgetChanges();
    followed.add(new Followed(tree, roots));
    roots += tree.roots().size();
    if (thread == null) {
      thread = Threads.start(run, "ccc-journal", this::keepWriting);
    }
  }

  /** Writes a last checkpoint, and ends the thread. */
  public void stop() {
    ended.countDown();
    if (thread != null) {
      Threads.await(run, thread);
    }
  }

  private void keepWriting() {
    for (boolean last = false; !last; ) {
      try {
        last = ended.await(run.tuning().checkpointMillis(), TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        run.stop(Result.Reason.CANCELLED);
      }
      checkpoint();
    }
  }

  /** All that it takes is in the published proof already, so one flush after that covers it. */
  private void checkpoint() {
    Set<Cube> clauses = new LinkedHashSet<>();
    for (int left = learned.size(); left > 0; left--) {
      clauses.add(learned.remove());
    }
    SortedMap<Integer, Outline> changed = new TreeMap<>();
    for (int left = followed.size(); left > 0; left--) {
      Followed next = left > 1 ? followed.remove() : followed.element();
      CubeTree.Changes changes = next.tree.takeChanges();
      changes.outlines().forEach((root, tree) -> changed.put(next.firstRoot + root, tree));
      models = changes.models();
    }
    run.flushProof();
    if (run.verifying().flush() && !run.hasFailed()) {
      JournalRecord.CounterProgress progress = counter.get();
      if (progress != null && !progress.equals(journal.contents().counter())) {
        journal.append(progress);
      }
      Optional<Candidate> champion = run.tuner().champion();
      if (champion.isPresent() && !champion.equals(journal.contents().champion())) {
        journal.append(new JournalRecord.Tuned(champion.get()));
      }
      journal.append(
          new JournalRecord.Checkpoint(run.statistics().approachNanos(), changed, clauses, models));
      journal.compactIfOver(run.tuning().journalSlackBytes());
    }
  }
}

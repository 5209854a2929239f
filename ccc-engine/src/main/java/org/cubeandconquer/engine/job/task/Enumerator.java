package org.cubeandconquer.engine.job.task;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.engine.Enumeration;
import org.cubeandconquer.engine.ModelCount;
import org.cubeandconquer.engine.estimate.Branch;
import org.cubeandconquer.engine.estimate.LargestFirst;
import org.cubeandconquer.engine.job.store.Entry;
import org.cubeandconquer.engine.job.store.Stored;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.solvers.Exchange;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.predictor.policy.JobPolicy;
import org.jspecify.annotations.Nullable;

/**
 * Counts or lists the models of one cube after another, each as {@code ccc models} would. A cube is
 * recorded whole or not at all, so one that an earlier start could not finish is split first.
 */
final class Enumerator implements Closer {
  private final Run run;
  private final Formula formula;
  private final Function<Cube, Enumeration> modelsOf;
  private final boolean lists;
  private final Attachments files;
  private final Ledger ledger;
  private @Nullable Branch current;
  private long start;

  Enumerator(
      Run run,
      Formula formula,
      Function<Cube, Enumeration> modelsOf,
      boolean lists,
      Attachments files,
      Ledger ledger) {
    this.run = run;
    this.formula = formula;
    this.modelsOf = modelsOf;
    this.lists = lists;
    this.files = files;
    this.ledger = ledger;
  }

  @Override
  public void work(List<Branch> batch) throws IOException {
    for (Branch subtree : batch) {
      for (Branch leaf : subtree.leaves()) {
        if (leaf.wasBegun()) {
          split(leaf);
        }
        for (Branch part : leaf.leaves()) {
          if (!run.isOver()) {
            enumerate(part);
          }
        }
      }
    }
  }

  private void split(Branch leaf) {
    try (Solvers solvers = new Solvers(run, formula, new Exchange())) {
      LargestFirst.split(
          run, solvers, leaf, Approach.CUBES, JobPolicy.CUBES_OF_MODELS, cubes -> false);
    }
    ledger.put(
        leaf.cube(),
        leaf.leaves().stream().map(part -> Entry.open(part.cube(), part.share())).toList());
  }

  private void enumerate(Branch leaf) throws IOException {
    synchronized (this) {
      current = leaf;
      start = run.now();
    }
    Enumeration models = modelsOf.apply(leaf.cube()).within(run.limits());
    AtomicReference<ModelCount> found = new AtomicReference<>();
    Stored list = null;
    if (lists) {
      list =
          files.list(
              leaf.cube(),
              each -> {
                found.set(models.forEach(each));
                return requireNonNull(found.get()).isExact();
              });
    } else {
      found.set(models.count());
    }
    ModelCount count = requireNonNull(found.get());
    run.statistics().add(count.outcome().statistics());
    if (count.outcome().result() instanceof Result.Unknown stopped) {
      run.stop(stopped.reason());
    } else {
      finish(leaf, new Entry.Closed(count.models(), null, null, list));
    }
  }

  private synchronized void finish(Branch leaf, Entry.Closed closed) {
    put(leaf, closed);
    run.statistics().book(Phase.CONQUER, run.now() - start);
    current = null;
  }

  @Override
  public synchronized void record() {
    if (current != null) {
      put(current, null);
    }
  }

  private void put(Branch leaf, Entry.@Nullable Closed closed) {
    double seconds = (run.now() - start) / 1e9;
    ledger.put(leaf.cube(), List.of(new Entry(leaf.cube(), leaf.share(), seconds, closed)));
  }
}

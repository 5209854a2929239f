package org.cubeandconquer.spark.driver;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.spi.ConquerJob;
import org.cubeandconquer.api.spi.ConquerTask;
import org.cubeandconquer.api.spi.ConquerWorker;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.spark.executor.Batch;
import org.cubeandconquer.spark.executor.BatchReport;

/** The one thread that keeps a cluster supplied with cubes. */
public final class Driver {
  private static final long NAP_NANOS = 2_000_000;

  private final ConquerJob job;
  private final Cluster cluster;
  private final BatchScheduler<ConquerTask> scheduler;
  private final List<Running> running = new ArrayList<>();
  private final long start = System.nanoTime();

  private record Running(List<ConquerTask> tasks, long nanos, Future<List<byte[]>> result) {}

  public Driver(ConquerJob job, Cluster cluster, BatchScheduler<ConquerTask> scheduler) {
    this.job = job;
    this.cluster = cluster;
    this.scheduler = scheduler;
  }

  /** Works until the job is over, and cancels the batches that are still out. */
  public void run(ConquerWorker worker) {
    try {
      while (!job.isOver()) {
        int slots = cluster.slots();
        boolean busy = collect();
        busy |= draw(worker, slots);
        deal(slots);
        if (!busy) {
          LockSupport.parkNanos(NAP_NANOS);
        }
      }
    } finally {
      running.forEach(batch -> batch.result().cancel(true));
    }
  }

  /** Takes the cubes that the engine has ready, and returns whether there were any. */
  private boolean draw(ConquerWorker worker, int slots) {
    boolean any = false;
    while (scheduler.wantsMore(slots)) {
      ConquerTask task = worker.poll();
      if (task == null) {
        break;
      }
      scheduler.add(task);
      any = true;
    }
    return any;
  }

  private void deal(int slots) {
    while (running.size() < BatchScheduler.batchesFor(slots)
        && !scheduler.isEmpty()
        && !job.isOver()) {
      BatchScheduler.Next<ConquerTask> next =
          scheduler.deal(slots, running.size(), System.nanoTime() - start);
      List<ConquerTask> open = new ArrayList<>();
      for (ConquerTask task : next.cubes()) {
        if (task.isOpen()) {
          open.add(task);
        } else {
          task.release();
        }
      }
      if (!open.isEmpty()) {
        List<Cube> cubes = open.stream().map(ConquerTask::cube).toList();
        Batch batch =
            new Batch(cubes, open.stream().map(ConquerTask::share).toList(), next.nanos());
        running.add(new Running(open, next.nanos(), cluster.submit(batch)));
      }
    }
  }

  /** Acts on the batches that have come back, and returns whether there were any. */
  private boolean collect() {
    List<Running> done = running.stream().filter(batch -> batch.result().isDone()).toList();
    running.removeAll(done);
    for (Running batch : done) {
      BatchReport report = Cluster.reportOf(batch.result());
      scheduler.returned(batch.nanos(), report.isFruitless());
      accept(batch.tasks(), report);
    }
    return !done.isEmpty();
  }

  private void accept(List<ConquerTask> tasks, BatchReport report) {
    long each = report.nanos() / tasks.size();
    for (ConquerTask task : tasks) {
      task.spent((long) (each / 1e9 * Limits.WORK_PER_SECOND), Duration.ofNanos(each));
    }
    if (report.findings().get(0) instanceof Finding.Satisfied satisfied) {
      Model model = satisfied.model();
      tasks.stream()
          .filter(task -> model.satisfies(task.cube()))
          .findFirst()
          .orElseThrow()
          .satisfied(model);
    } else {
      Iterator<Finding> findings = report.findings().iterator();
      tasks.forEach(task -> retrace(task, findings));
    }
  }

  /** Splits and closes a cube as the executor did, so that none of its work is lost. */
  private void retrace(ConquerTask root, Iterator<Finding> findings) {
    // An empty place is a part of a cube that was closed while the batch was out.
    Deque<Optional<ConquerTask>> pending = new ArrayDeque<>(List.of(Optional.of(root)));
    while (!pending.isEmpty()) {
      Optional<ConquerTask> task = pending.pop();
      Finding finding = findings.next();
      if (finding instanceof Finding.Split split) {
        List<ConquerTask> halves = task.map(whole -> whole.split(split)).orElse(List.of());
        pending.push(halves.isEmpty() ? Optional.empty() : Optional.of(halves.get(1)));
        pending.push(halves.isEmpty() ? Optional.empty() : Optional.of(halves.get(0)));
      } else if (finding instanceof Finding.Refuted) {
        task.ifPresent(job.isVerified() ? ConquerTask::refutedAndVerified : ConquerTask::refuted);
        task.ifPresent(ConquerTask::release);
      } else {
        task.ifPresent(scheduler::add);
      }
    }
  }
}

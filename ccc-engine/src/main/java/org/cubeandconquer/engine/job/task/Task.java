package org.cubeandconquer.engine.job.task;

import com.google.common.base.Stopwatch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.engine.Enumeration;
import org.cubeandconquer.engine.estimate.Branch;
import org.cubeandconquer.engine.job.store.Entries;
import org.cubeandconquer.engine.job.store.JobFolder;
import org.cubeandconquer.engine.job.store.Question;
import org.cubeandconquer.engine.job.store.Round;
import org.cubeandconquer.engine.job.store.Rounds;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.Threads;
import org.cubeandconquer.predictor.policy.JobPolicy;

/** One start of one task. It carries on from what its earlier starts have recorded. */
public final class Task {
  private final JobFolder job;
  private final Rounds rounds;
  private final Round round;
  private final int number;
  private final Run run;
  private final Ledger ledger;
  private final CountDownLatch ended = new CountDownLatch(1);
  private boolean isDone;

  public Task(JobFolder job, Round round, int number, Run run) {
    this.job = job;
    this.round = round;
    this.number = number;
    this.run = run;
    rounds = new Rounds(job);
    ledger = new Ledger(job, rounds.resultsOf(round.number(), number), run.resources().threads());
  }

  /**
   * Works until its cubes are closed, the job has a model, or a limit is reached.
   *
   * @param modelsOf gives the models of the job's formula in a cube
   * @return that model or that limit; {@link Result.Reason#SHARD_REFUTED} if its cubes are closed
   */
  public Result work(BiFunction<Formula, Cube, Enumeration> modelsOf, Consumer<String> warnings)
      throws IOException {
    Model known = job.model(warnings);
    if (known == null && number <= round.busyTasks()) {
      search(modelsOf, warnings);
      known =
          run.result() instanceof Result.Satisfiable found
              ? job.keepModel(found.model(), run.recipe().theory())
              : job.model(warning -> {});
    }
    if (known != null) {
      return new Result.Satisfiable(known);
    } else if (number <= round.busyTasks() && !isDone) {
      return run.result();
    }
    rounds.markDone(round.number(), number);
    return new Result.Unknown(Result.Reason.SHARD_REFUTED);
  }

  private void search(BiFunction<Formula, Cube, Enumeration> modelsOf, Consumer<String> warnings)
      throws IOException {
    try (Entries dealt = rounds.cubesOf(round.number(), number);
        Entries recorded = rounds.results(round.number(), number, warnings)) {
      OpenCubes open = new OpenCubes(dealt, recorded);
      List<Branch> first = open.nextBatch();
      isDone = first.isEmpty();
      if (isDone) {
        return;
      } else if (recorded.seconds() > 0) {
        run.listener()
            .notice("carrying on after " + Math.round(recorded.seconds()) + " s of search");
      }
      run.listener().phase(Phase.CONQUER);
      try (Closer closer = closer(modelsOf)) {
        Thread recorder = Threads.start(run, "ccc-ledger", () -> keepRecording(closer));
        run.guard(() -> closeAll(closer, first, open));
        ended.countDown();
        Threads.await(run, recorder);
        if (!run.hasFailed()) {
          closer.record();
          ledger.save();
        }
      }
      isDone &= !run.hasFailed();
    }
  }

  private Closer closer(BiFunction<Formula, Cube, Enumeration> modelsOf) throws IOException {
    Formula formula = job.read(JobFolder.Kept.SIMPLIFIED);
    Attachments files = new Attachments(job, run, formula, round, number);
    Question question = job.question();
    if (question.hasCertificate()) {
      return new Certifier(run, formula, round.champion(), files, ledger);
    } else if (question.enumerates()) {
      boolean lists = question.goal() == Question.Goal.LIST;
      return new Enumerator(
          run, formula, cube -> modelsOf.apply(formula, cube), lists, files, ledger);
    }
    run.tuner().resume(round.champion());
    double share = Math.max(Double.MIN_NORMAL, round.share() / round.busyTasks());
    return new Refuter(run, formula, job.read(JobFolder.Kept.LEARNED), ledger, share);
  }

  private void closeAll(Closer closer, List<Branch> first, OpenCubes open) {
    try {
      for (List<Branch> batch = first; !batch.isEmpty(); batch = open.nextBatch()) {
        closer.work(batch);
        if (run.isOver()) {
          isDone = run.result() instanceof Result.Unsatisfiable;
          return;
        }
      }
      isDone = true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Also ends the run once another task has a model. */
  private void keepRecording(Closer closer) {
    Stopwatch age = Stopwatch.createStarted();
    try {
      while (!ended.await(
          JobPolicy.pauseMillis(run.tuning(), age.elapsed().toMillis()), TimeUnit.MILLISECONDS)) {
        closer.record();
        if (!run.hasFailed()) {
          ledger.save();
        }
        if (job.model(warning -> {}) != null) {
          run.stop(Result.Reason.CANCELLED);
        }
      }
    } catch (InterruptedException e) {
      run.stop(Result.Reason.CANCELLED);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package org.cubeandconquer.engine.job;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.JournalException;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.RunListener;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.job.certificate.Certificate;
import org.cubeandconquer.engine.job.certificate.CertificateCheck;
import org.cubeandconquer.engine.job.store.Disk;
import org.cubeandconquer.engine.job.store.Folder;
import org.cubeandconquer.engine.job.store.JobFolder;
import org.cubeandconquer.engine.job.store.Question;
import org.cubeandconquer.engine.job.store.Round;
import org.cubeandconquer.engine.job.store.Rounds;
import org.cubeandconquer.engine.job.task.Task;
import org.cubeandconquer.engine.run.Recipe;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.solvers.AnswerChecks;
import org.jspecify.annotations.Nullable;

/**
 * The calls on one job's folder. Whatever is wrong with the folder is an {@link InputException}
 * whose message names it.
 */
public final class Jobs {
  /** The most tasks of a round. */
  public static final int MOST_TASKS = 1_000_000;

  private final Folder folder;

  /**
   * What a task has come to.
   *
   * @param result a model, a limit, or {@link Result.Reason#SHARD_REFUTED} if its cubes are closed
   */
  public record Worked(
      int round, Result result, Statistics statistics, Map<String, Duration> times) {
    /** Returns whether its cubes are closed. */
    public boolean isDone() {
      return result.equals(new Result.Unknown(Result.Reason.SHARD_REFUTED));
    }
  }

  /**
   * What a check has found.
   *
   * @param faults none if all that was asked for holds
   * @param axioms the clauses that were taken for granted
   */
  public record Checked(List<String> faults, long pieces, long axioms) {}

  /**
   * What a sample of cubes has shown.
   *
   * @param model one of the formula that it came across, or null
   */
  public record Estimated(Forecast forecast, String tuned, @Nullable Model model) {}

  private interface Call<T> {
    T make() throws IOException;
  }

  /** Names a job's folder, which need not exist yet. */
  public Jobs(Path folder) {
    this(folder, Disk.REAL);
  }

  Jobs(Path folder, Disk disk) {
    this.folder = new Folder(folder, disk);
  }

  /**
   * Makes the job and its first round, or else deals out what is open.
   *
   * @param wish null for the second
   * @param tasks 0 for as many as the latest round has
   * @param command the program that Slurm's script runs
   * @param stop breaks it off, and then no round is made
   * @param time after which it deals the cubes that it has
   */
  public JobPlan plan(
      @Nullable JobWish wish, int tasks, JobSetup setup, String command, Limits stop, Duration time)
      throws IOException {
    return naming(
        () -> {
          int count = tasks > 0 ? tasks : new Rounds(JobFolder.open(folder)).readLatest().tasks();
          Planner planner = new Planner(folder, setup, count, command, stop, time);
          return wish == null ? planner.next() : planner.first(wish);
        });
  }

  /**
   * Runs one task. The last of its round to end also finishes the certificate.
   *
   * @param round 0 for the latest
   */
  public Worked work(int round, int task, JobSetup setup, Limits limits) throws IOException {
    return naming(() -> work(JobFolder.open(folder), round, task, setup, limits));
  }

  private Worked work(JobFolder job, int number, int task, JobSetup setup, Limits limits)
      throws IOException {
    Rounds rounds = new Rounds(job);
    if (number > rounds.latest()) {
      throw new InputException("it has no round " + number);
    }
    Round planned = number == 0 ? rounds.readLatest() : rounds.read(number);
    if (task < 1 || task > planned.tasks()) {
      throw new InputException(
          "round " + planned.number() + " has the tasks 1 to " + planned.tasks() + ", not " + task);
    }
    Runs runs = new Runs(setup, planned, folder.resolve("plugins"));
    Round round = planned.with(requireNonNull(runs.champion()), runs.verifyWith());
    Question question = job.question();
    Run run = runs.newRun(question, limits);
    Result result =
        new Task(job, round, task, run)
            .work((formula, cube) -> runs.models(question, formula, cube), setup.warnings());
    if (question.hasCertificate() && task <= round.busyTasks() && rounds.owed(round).isEmpty()) {
      new Certificate(job).finish(warning -> {});
    }
    return new Worked(round.number(), result, run.statistics().counts(), run.statistics().times());
  }

  /**
   * Returns how the job stands.
   *
   * @param drawing hears of the closed and the open parts of its tree, or is null
   * @param models gets each model of a job that lists them and is closed, or is null
   */
  public JobStatus status(
      Consumer<String> warnings, @Nullable RunListener drawing, @Nullable Consumer<int[]> models)
      throws IOException {
    return naming(() -> new Survey(JobFolder.open(folder), warnings).status(drawing, models));
  }

  /**
   * Checks the certificate, on the solver's threads. The folder may be the certificate alone. If
   * its job is closed and no task has seen that, as when it was gathered, it is finished first.
   *
   * @param shard from 1: it checks the pieces that fall to it when they are dealt out in turn
   * @param verifyWith a checker that must accept each piece and the cover too, or empty
   * @param axioms the folder of the clauses that are taken for granted; null if none may be
   */
  public Checked check(
      Ccc ccc,
      Formula formula,
      int shard,
      int shards,
      List<String> verifyWith,
      @Nullable Path axioms,
      Limits limits)
      throws IOException {
    return naming(
        () -> {
          CertificateCheck.Wish wish = new CertificateCheck.Wish(shard, shards, verifyWith, axioms);
          CertificateCheck check =
              new CertificateCheck(Runs.of(ccc, false, limits), certificate(), wish);
          return new Checked(check.faultsFor(formula), check.pieces(), check.axioms());
        });
  }

  private Path certificate() throws IOException {
    if (JobFolder.holdsAJob(folder.path())) {
      JobFolder job = JobFolder.open(folder);
      if (!job.question().hasCertificate()) {
        throw new InputException("it was planned without --certificate");
      } else if (!new Certificate(job).hasManifest()) {
        new Certificate(job).finish(warning -> {});
      }
    }
    Path inner = folder.resolve("certificate");
    return Files.isDirectory(inner) ? inner : folder.path();
  }

  /** Returns what a job on a user's cubes is expected to cost. */
  public static Estimated estimate(Formula formula, GivenCubes cubes, JobSetup setup, Limits limits)
      throws IOException {
    JobWish wish = new JobWish(formula, false, false, false, null, null, cubes, null);
    Runs runs = new Runs(setup, null, null);
    Question question = wish.question(runs.theory());
    Start start = Start.of(runs.newRun(question, limits), wish, null);
    Forecaster forecaster = new Forecaster(runs, question, start.simplified().formula(), limits);
    Forecast forecast = forecaster.ofRefuting(start.tree(), null);
    Model model = forecaster.model();
    if (model != null) {
      Recipe recipe = runs.newRun(question, limits).recipe();
      model = start.simplified().reconstruction().extend(model).resized(recipe.variables(formula));
      AnswerChecks.accepted(
          AnswerChecks.satisfying(model, formula, formula.clauses()), recipe.theory());
    }
    return new Estimated(forecast, forecaster.champion().flags(), model);
  }

  /** A failure of the disk is the cause, whichever thread has met it. */
  private <T> T naming(Call<T> call) throws IOException {
    try {
      return call.make();
    } catch (InterruptedIOException | JournalException e) {
      throw e;
    } catch (IOException | UncheckedIOException | SolverException e) {
      for (Throwable cause : Throwables.getCausalChain(e)) {
        if (cause instanceof IOException failure) {
          throw new InputException("the job " + folder.path() + ": " + why(failure), failure);
        }
      }
      throw e;
    }
  }

  private static String why(IOException failure) {
    return failure instanceof AccessDeniedException
        ? "permission denied for " + failure.getMessage()
        : failure instanceof NoSuchFileException
            ? failure.getMessage() + " is missing"
            : String.valueOf(failure.getMessage());
  }
}

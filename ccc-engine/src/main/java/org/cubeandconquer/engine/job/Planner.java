package org.cubeandconquer.engine.job;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Stopwatch;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongPredicate;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.engine.estimate.Branch;
import org.cubeandconquer.engine.estimate.LargestFirst;
import org.cubeandconquer.engine.job.certificate.Certificate;
import org.cubeandconquer.engine.job.store.Entries;
import org.cubeandconquer.engine.job.store.Fold;
import org.cubeandconquer.engine.job.store.Folder;
import org.cubeandconquer.engine.job.store.JobFolder;
import org.cubeandconquer.engine.job.store.JobFolder.Kept;
import org.cubeandconquer.engine.job.store.Question;
import org.cubeandconquer.engine.job.store.Round;
import org.cubeandconquer.engine.job.store.Rounds;
import org.cubeandconquer.engine.job.store.Standing;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.Simplifiers;
import org.cubeandconquer.engine.solvers.Exchange;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.predictor.policy.Candidate;
import org.cubeandconquer.predictor.policy.JobPolicy;
import org.jspecify.annotations.Nullable;

/** Makes a job's rounds: it estimates what is open, splits that, and deals it out. */
final class Planner {
  private final Folder folder;
  private final JobSetup setup;
  private final int tasks;
  private final String command;
  private final Limits stop;
  private final Duration time;
  private final Stopwatch age = Stopwatch.createStarted();

  /**
   * Prepares one plan.
   *
   * @param command the program that Slurm's script runs
   * @param stop breaks it off, and then no round is made
   * @param time after which it deals the cubes that it has
   */
  Planner(Folder folder, JobSetup setup, int tasks, String command, Limits stop, Duration time) {
    this.folder = folder;
    this.setup = setup;
    this.tasks = tasks;
    this.command = command;
    this.stop = stop;
    this.time = time;
  }

  /** Makes a job. If the folder holds it already, as after a late kill, that goes on. */
  JobPlan first(JobWish wish) throws IOException {
    if (JobFolder.holdsAJob(folder.path())) {
      return again(wish);
    }
    Runs runs = new Runs(setup, null, null);
    Question question = wish.question(runs.theory());
    Run run = runs.newRun(question, within(2));
    JobFolder.claim(folder);
    AtomicReference<Start> started = new AtomicReference<>();
    Folder.Content starting =
        out -> started.set(start(run, wish, question, wish.certificate() ? out : null));
    try (Folder.Draft steps = folder.draft(Folder.packed(starting))) {
      Start start = requireNonNull(started.get());
      Formula formula = start.simplified().formula();
      JobFolder job = JobFolder.begin(folder, question, formula);
      int variables = run.recipe().variables(wish.formula());
      job.write(Kept.ORIGINAL, Simplifiers.declaring(wish.formula(), variables));
      job.write(Kept.SIMPLIFIED, formula);
      job.write(Kept.RECONSTRUCTION, start.simplified().reconstruction().steps());
      job.write(Kept.LEARNED, start.learned());
      if (wish.certificate()) {
        new Certificate(job).begin(formula, steps, script("check.sh"));
      }
      if (start.model() != null) {
        job.keepOwnModel(start.model(), run.recipe().theory());
      }
      JobPlan plan = deal(job, runs, start, start.seconds());
      job.commit();
      return plan;
    }
  }

  private static Start start(Run run, JobWish wish, Question question, @Nullable OutputStream steps)
      throws IOException {
    return wish.journal() == null
        ? Start.of(run, wish, steps)
        : Takeover.of(run, wish, wish.journal(), question.theory(), steps);
  }

  private JobPlan again(JobWish wish) throws IOException {
    JobFolder job = JobFolder.open(folder);
    Rounds rounds = new Rounds(job);
    Round latest = rounds.readLatest();
    Runs runs = new Runs(setup, null, folder.resolve("plugins"));
    if (!job.question().equals(wish.question(runs.theory())) || latest.tasks() != tasks) {
      throw new InputException(
          "it holds a job already; deal that out again with 'ccc job plan JOB', or name a new folder");
    }
    return unchanged(latest, latest.busyTasks());
  }

  private static JobPlan unchanged(Round round, int busyTasks) {
    return new JobPlan(round.number(), false, round.tasks(), busyTasks, 0, Forecast.NOTHING, "");
  }

  /** Deals out all that is still open, or finishes the certificate if nothing is. */
  JobPlan next() throws IOException {
    JobFolder job = JobFolder.open(folder);
    Rounds rounds = new Rounds(job);
    Round latest = rounds.readLatest();
    folder.removeOldDrafts();
    Standing standing;
    double seconds;
    try (Entries all = rounds.everything(setup.warnings())) {
      standing = Fold.of(Cube.EMPTY, all.iterator(), node -> !node.isClosed());
      seconds = all.seconds();
    }
    if (standing.isClosed() && job.question().hasCertificate()) {
      new Certificate(job).finish(warning -> {});
    }
    if (standing.isClosed() || job.model(setup.warnings()) != null) {
      return unchanged(latest, 0);
    }
    Runs runs = new Runs(setup, latest, folder.resolve("plugins"));
    Simplification searched = Simplification.unchanged(job.read(Kept.SIMPLIFIED));
    Start start =
        new Start(searched, Formula.of(), standing.toBranch(), List.of(), 0, runs.champion(), null);
    return deal(job, runs, start, seconds);
  }

  private JobPlan deal(JobFolder job, Runs runs, Start start, double secondsBefore)
      throws IOException {
    Question question = job.question();
    Formula formula = start.simplified().formula();
    Branch tree = start.tree();
    long seed = runs.newRun(question, stop).recipe().seed();
    Forecaster forecaster = new Forecaster(runs, question, formula, within(2));
    Forecast forecast = Forecast.NOTHING;
    long wanted = (long) JobPolicy.CUBES_OF_MODELS * tasks;
    Model model = null;
    if (question.enumerates()) {
      split(runs.newRun(question, within(2)), formula, tree, forecaster.champion(), wanted);
      forecast = new Forecaster(runs, question, formula, within(1)).ofEnumerating(tree, seed);
    } else if (tree.share() > 0 && start.model() == null) {
      forecast = forecaster.ofRefuting(tree, start.champion());
      wanted = JobPolicy.subtrees(tasks, forecast.seconds(), question.hasCertificate());
      model = forecaster.model();
      if (model == null) {
        model =
            split(runs.newRun(question, within(1)), formula, tree, forecaster.champion(), wanted);
      }
    }
    if (stop.start().exhausted(0, 0) != null) {
      throw new InterruptedIOException("the plan was interrupted, and has made no round");
    } else if (model != null) {
      job.keepModel(model, runs.newRun(question, stop).recipe().theory());
    }
    boolean hasModel = model != null || start.model() != null;
    Deal deal =
        new Deal(hasModel ? Branch.closed() : tree, tasks, wanted, forecast.seconds(), seed);
    forecast = forecast.plus(JobPolicy.START_SECONDS * deal.busyTasks());
    Rounds rounds = new Rounds(job);
    Round round =
        new Round(
            rounds.latest() + 1,
            tasks,
            deal.busyTasks(),
            tree.share(),
            forecast.seconds(),
            secondsBefore,
            forecaster.champion(),
            runs.choices(),
            runs.verifyWith());
    copyPlugins();
    rounds.write(round, deal::entriesOf, start.closed(), start.seconds());
    writeScript(round);
    String tuned = question.enumerates() ? "" : round.champion().flags();
    return new JobPlan(
        round.number(), true, tasks, round.busyTasks(), deal.cubes(), forecast, tuned);
  }

  /** Returns a model that it has come across, or null. */
  private @Nullable Model split(
      Run run, Formula formula, Branch tree, Candidate champion, long wanted) {
    run.tuner().resume(champion);
    run.listener().phase(Phase.CUBE);
    Stopwatch splitting = Stopwatch.createStarted();
    LongPredicate suffices =
        cubes ->
            cubes >= (long) JobPolicy.FEWEST_CUBES * tasks
                && splitting.elapsed().compareTo(JobPolicy.SPLITTING) > 0;
    try (Solvers solvers = new Solvers(run, formula, new Exchange())) {
      LargestFirst.split(run, solvers, tree, champion.conqueror(), wanted, suffices);
    }
    return run.result() instanceof Result.Satisfiable found ? found.model() : null;
  }

  /** Returns the limits of a step that may take one of some parts of the time that is left. */
  private Limits within(int parts) {
    Duration left = time.minus(age.elapsed());
    return stop.withTime(left.isNegative() ? Duration.ZERO : left.dividedBy(parts));
  }

  /** The folder must be all that a task needs, on whatever machine. */
  private void copyPlugins() throws IOException {
    Path from = setup.plugins();
    for (Path jar : from == null ? List.<Path>of() : Folder.list(from, ".*\\.jar")) {
      try (Folder.Draft copy = folder.draft(out -> Files.copy(jar, out))) {
        folder.publish(copy.file(), folder.resolve("plugins").resolve(jar.getFileName()));
      }
    }
  }

  private void writeScript(Round round) throws IOException {
    String script =
        script("slurm.sh")
            .replace("@TASKS@", String.valueOf(Math.max(1, round.busyTasks())))
            .replace("@ROUND@", String.valueOf(round.number()))
            .replace("@COMMAND@", "'" + command.replace("'", "'\\''") + "'");
    folder.write(folder.resolve("slurm.sh"), Folder.text(out -> out.write(script)));
  }

  private static String script(String name) throws IOException {
    try (InputStream in = requireNonNull(Planner.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}

package org.cubeandconquer.engine.job;

import com.google.common.collect.Iterables;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Budget;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.engine.Enumeration;
import org.cubeandconquer.engine.ModelCount;
import org.cubeandconquer.engine.estimate.Branch;
import org.cubeandconquer.engine.estimate.Estimator;
import org.cubeandconquer.engine.job.certificate.PieceChecks;
import org.cubeandconquer.engine.job.store.Folder;
import org.cubeandconquer.engine.job.store.Question;
import org.cubeandconquer.engine.job.task.PieceSearch;
import org.cubeandconquer.engine.run.CpuShare;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.solvers.Exchange;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.predictor.policy.Candidate;
import org.cubeandconquer.predictor.policy.JobPolicy;
import org.cubeandconquer.predictor.policy.Sample;
import org.cubeandconquer.predictor.policy.Sampling;
import org.jspecify.annotations.Nullable;

/** Estimates a job by closing some of its cubes as its tasks would. */
final class Forecaster {
  private final Runs runs;
  private final Question question;
  private final Formula formula;
  private final Limits limits;
  private Candidate champion;
  private @Nullable Model model;

  /** Takes limits whose time runs from now on, for all that it does. */
  Forecaster(Runs runs, Question question, Formula formula, Limits limits) {
    this.runs = runs;
    this.question = question;
    this.formula = formula;
    Budget budget = limits.start();
    this.limits = Limits.NONE.withCancellation(() -> budget.exhausted(0, 0) != null);
    champion = new Candidate(Approach.CUBES, Map.of());
  }

  /** Returns the cheapest way to close cubes that it has found. */
  Candidate champion() {
    return champion;
  }

  /** Returns a model that it has come across, or null. */
  @Nullable Model model() {
    return model;
  }

  /** Estimates the refutation of a tree, beginning with an earlier champion if there is one. */
  Forecast ofRefuting(Branch tree, @Nullable Candidate earlier) throws IOException {
    Run run = runs.newRun(question, limits);
    if (question.hasCertificate()) {
      run.tuner().expectACheck();
    }
    if (earlier != null) {
      run.tuner().resume(earlier);
    }
    Sampling sampling = new Sampling();
    CpuShare cpu = new CpuShare(run);
    long start = run.now();
    List<Estimator.Timed> solved;
    try (Solvers solvers = new Solvers(run, formula, new Exchange())) {
      run.listener().phase(Phase.CUBE);
      Estimator estimator = new Estimator(run, solvers, tree);
      run.guard(() -> estimator.sample(sampling));
      champion = estimator.champion();
      solved = estimator.solved();
    }
    // To these solvers, every cube that they have sampled looks easy.
    tree.forgetTrials();
    Forecast plain = Forecast.of(sampling.best());
    if (run.result() instanceof Result.Satisfiable found) {
      model = found.model();
      return Forecast.NOTHING;
    } else if (run.result() instanceof Result.Unsatisfiable) {
      double seconds = (run.now() - start) / 1e9 * cpu.share();
      plain = Forecast.of(new Sample(List.of(seconds), true));
      solved = tree.leaves().size() == 1 ? List.of(new Estimator.Timed(tree, seconds)) : solved;
    }
    return question.hasCertificate() ? ofPieces(plain, solved) : plain;
  }

  /** Closes the largest of some solved cubes again as pieces, and compares. */
  private Forecast ofPieces(Forecast plain, List<Estimator.Timed> solved) throws IOException {
    Run run = runs.newRun(question, limits);
    Part<ProofChecker> checker = run.recipe().storage().checker();
    CpuShare cpu = new CpuShare(run);
    double before = 0;
    long making = 0;
    long checking = 0;
    long bytes = 0;
    for (Estimator.Timed sample : JobPolicy.sampledPieces(solved, Estimator.Timed::seconds)) {
      long start = run.now();
      PieceSearch search =
          new PieceSearch(
              run, formula, champion, sample.branch(), limits.withTime(JobPolicy.SAMPLED_PIECE));
      search.search(question.projection(formula), () -> false);
      PieceSearch.Leaf leaf = search.result().get(0);
      if (search.result().size() == 1 && leaf.isPiece()) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Formula.Builder axioms = Formula.builder();
        Folder.packed(out -> axioms.addAll(leaf.writeProof(out))).writeTo(packed);
        long made = run.now();
        Formula piece = PieceChecks.formula(formula, leaf.cube(), axioms.build());
        InputStream proof = new GZIPInputStream(new ByteArrayInputStream(packed.toByteArray()));
        checker.provider().check(piece, proof, null, limits, checker.context());
        before += sample.seconds();
        making += made - start;
        checking += run.now() - made;
        bytes += packed.size();
      }
      run.statistics().book(Phase.CONQUER, run.now() - start);
    }
    double perSecond = cpu.share() / 1e9 / before;
    return before == 0
        ? plain.certified(1, Double.NaN, Double.NaN)
        : plain.certified(Math.max(1, making * perSecond), bytes / before, checking * perSecond);
  }

  /** Estimates an enumeration from a sample of its cubes, each of which is as likely. */
  Forecast ofEnumerating(Branch tree, long seed) throws IOException {
    List<Branch> leaves = new ArrayList<>(tree.leaves());
    leaves.removeIf(leaf -> leaf.share() == 0);
    Collections.shuffle(leaves, new Random(seed));
    List<Double> seconds = new ArrayList<>();
    List<Estimator.Timed> solved = new ArrayList<>();
    for (Branch leaf : Iterables.limit(leaves, JobPolicy.SAMPLES_OF_MODELS)) {
      Enumeration models =
          runs.models(question, formula, leaf.cube())
              .within(limits.withTime(JobPolicy.SAMPLE_OF_MODELS));
      double cpu = CpuShare.cpuSeconds();
      boolean lists = question.goal() == Question.Goal.LIST || question.hasCertificate();
      ModelCount count = lists ? models.forEach(any -> {}) : models.count();
      double booked =
          count.outcome().times().values().stream().mapToLong(Duration::toNanos).sum() / 1e9;
      double taken = CpuShare.cpuSeconds() - cpu;
      taken = taken > 0 && taken < booked ? taken : booked;
      seconds.add(taken * leaves.size());
      if (count.isExact()) {
        solved.add(new Estimator.Timed(leaf, taken));
      }
    }
    Forecast plain = Forecast.of(new Sample(seconds, solved.size() == seconds.size()));
    return question.hasCertificate() ? ofPieces(plain, solved) : plain;
  }
}

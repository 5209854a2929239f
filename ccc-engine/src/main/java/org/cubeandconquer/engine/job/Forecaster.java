package org.cubeandconquer.engine.job;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Budget;
import org.cubeandconquer.api.Cube;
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
import org.cubeandconquer.engine.run.CpuUse;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Recipe;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.SerialListener;
import org.cubeandconquer.engine.search.Assignment;
import org.cubeandconquer.engine.search.CubeSearch;
import org.cubeandconquer.engine.solvers.Exchange;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.engine.tree.CubeTree;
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
    CpuUse cpu = new CpuUse(run);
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
      double seconds = (run.now() - start) / 1e9 * cpu.fraction();
      plain = Forecast.of(new Sample(List.of(seconds), true));
      solved = List.of();
    }
    if (solved.isEmpty() && plain.samples() > 0 && Double.isFinite(plain.highSeconds())) {
      // The tree is so small that splitting it has closed every sample.
      double perShare = plain.seconds() / tree.share();
      solved =
          tree.leaves().stream()
              .map(leaf -> new Estimator.Timed(leaf, perShare * leaf.share()))
              .toList();
    }
    return question.hasCertificate() ? ofPieces(plain, solved) : plain;
  }

  /** What closing a cube has taken: without a proof, as a piece, and to check that. */
  private record Costs(double plain, double making, double checking, long bytes) {}

  /** Closes the largest of some solved cubes again as pieces, and compares. */
  private Forecast ofPieces(Forecast plain, List<Estimator.Timed> solved) throws IOException {
    Run run = runs.newRun(question, limits);
    List<Estimator.Timed> samples = JobPolicy.sampledPieces(solved, Estimator.Timed::seconds);
    List<Costs> costs = new ArrayList<>();
    for (Estimator.Timed sample : Lists.reverse(samples)) {
      costsOf(run, sample).ifPresent(costs::add);
    }
    // The first ones have waited for the JVM to compile the checker.
    List<Costs> warm = costs.subList(costs.size() / 2, costs.size());
    double before = warm.stream().mapToDouble(Costs::plain).sum();
    return before == 0
        ? plain.certified(1, Double.NaN, Double.NaN)
        : plain.certified(
            Math.max(1, warm.stream().mapToDouble(Costs::making).sum() / before),
            warm.stream().mapToLong(Costs::bytes).sum() / before,
            warm.stream().mapToDouble(Costs::checking).sum() / before);
  }

  /** Returns nothing if the cube is too large for one piece, or for the time. */
  private Optional<Costs> costsOf(Run run, Estimator.Timed sample) throws IOException {
    Limits each = limits.withTime(JobPolicy.SAMPLED_PIECE);
    CpuUse cpu = new CpuUse(run);
    long start = run.now();
    boolean isAgain = run.recipe().takesAnyModel();
    if (isAgain) {
      refuteAfresh(run, sample.branch().cube(), each);
    }
    long refuted = run.now();
    PieceSearch search = new PieceSearch(run, formula, champion, sample.branch(), each);
    search.search(question.projection(formula), () -> false);
    PieceSearch.Leaf leaf = search.result().get(0);
    if (search.result().size() > 1 || !leaf.isPiece()) {
      return Optional.empty();
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Formula.Builder axioms = Formula.builder();
    Folder.packed(out -> axioms.addAll(leaf.writeProof(out))).writeTo(packed);
    long made = run.now();
    Part<ProofChecker> checker = run.recipe().storage().checker();
    Formula piece = PieceChecks.formula(formula, leaf.cube(), axioms.build());
    InputStream proof = new GZIPInputStream(new ByteArrayInputStream(packed.toByteArray()));
    checker.provider().check(piece, proof, null, limits, checker.context().withThreads(1));
    long checked = run.now();
    run.statistics().book(Phase.CONQUER, checked - start);
    double perNano = cpu.fraction() / 1e9;
    return Optional.of(
        new Costs(
            isAgain ? (refuted - start) * perNano : sample.seconds(),
            (made - refuted) * perNano,
            (checked - made) * perNano,
            packed.size()));
  }

  /**
   * Refutes a cube with new solvers and no proof. A sample is far smaller than a real piece, and
   * its first search had its neighbours' lemmas. Compared with that, a piece seemed four times as
   * dear where it was half as much again.
   */
  private void refuteAfresh(Run outer, Cube cube, Limits within) {
    Recipe recipe = outer.recipe().with(champion.choices());
    Run run = new Run(outer.resources().alone(), recipe, new SerialListener(null), within);
    try (Solvers solvers = new Solvers(run, Solvers.withUnits(formula, cube), new Exchange())) {
      CubeTree tree = new CubeTree(run, List.of(Cube.EMPTY));
      new CubeSearch(run, solvers, tree, Assignment.replay(recipe, champion.conqueror())).search();
    }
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
      double cpu = CpuUse.cpuSeconds();
      boolean lists = question.goal() == Question.Goal.LIST || question.hasCertificate();
      ModelCount count = lists ? models.forEach(any -> {}) : models.count();
      double booked =
          count.outcome().times().values().stream().mapToLong(Duration::toNanos).sum() / 1e9;
      double taken = CpuUse.cpuSeconds() - cpu;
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

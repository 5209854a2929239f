package org.cubeandconquer.engine.job;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.CubeEvent;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.RunListener;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.engine.job.certificate.Certificate;
import org.cubeandconquer.engine.job.store.Entries;
import org.cubeandconquer.engine.job.store.Fold;
import org.cubeandconquer.engine.job.store.JobFolder;
import org.cubeandconquer.engine.job.store.Question;
import org.cubeandconquer.engine.job.store.Round;
import org.cubeandconquer.engine.job.store.Rounds;
import org.cubeandconquer.engine.job.store.Standing;
import org.cubeandconquer.predictor.policy.JobPolicy;
import org.jspecify.annotations.Nullable;

/** Adds up a job's files, and changes none. */
final class Survey {
  /** A drawing shows no halves of a cube with a smaller share. */
  private static final double LEAST_DRAWN = 1e-4;

  private final JobFolder job;
  private final Rounds rounds;
  private final Consumer<String> warnings;

  private record Drawn(Cube cube, double share, Duration time, Optional<CubeEvent.Refuter> refuter)
      implements CubeEvent {}

  Survey(JobFolder job, Consumer<String> warnings) {
    this.job = job;
    this.warnings = warnings;
    rounds = new Rounds(job);
  }

  /** Does {@link Jobs#status}. */
  JobStatus status(@Nullable RunListener drawing, @Nullable Consumer<int[]> models)
      throws IOException {
    Round round = rounds.readLatest();
    Question question = job.question();
    boolean lists = models != null && question.goal() == Question.Goal.LIST;
    Predicate<Standing> keepsHalves =
        node ->
            (drawing != null && node.share() >= LEAST_DRAWN)
                || (lists && node.isClosed() && node.models().signum() > 0);
    // A task that is noted as ended has recorded all its cubes by then.
    List<Integer> owed = rounds.owed(round);
    try (Entries all = rounds.everything(warnings)) {
      Standing tree = Fold.of(Cube.EMPTY, all.iterator(), keepsHalves);
      Result result = resultOf(tree);
      if (drawing != null) {
        tree.forEachLeaf(Cube.EMPTY, (cube, leaf) -> draw(cube, leaf, drawing));
      }
      if (lists && tree.isClosed()) {
        tree.forEachLeaf(Cube.EMPTY, (cube, leaf) -> list(leaf, requireNonNull(models)));
      }
      double open = tree.share() > 0 ? tree.openShare() / tree.share() : 1;
      double since = Math.max(0, all.seconds() - round.secondsBefore());
      boolean isOpen = result instanceof Result.Unknown;
      return new JobStatus(
          result,
          question.enumerates() ? tree.models() : null,
          round.number(),
          round.tasks(),
          isOpen ? owed : List.of(),
          tree.isClosed() ? 1 : 1 - open,
          tree.openCubes(),
          all.seconds(),
          isOpen ? JobPolicy.secondsLeft(open, round.share(), round.seconds(), since) : 0,
          isOpen ? all.lost() : 0,
          tree.dropped(),
          tree.isClosed() && question.hasCertificate() && !new Certificate(job).hasManifest());
    }
  }

  private Result resultOf(Standing tree) throws IOException {
    Model model = job.model(warnings);
    if (model != null && tree.isClosed()) {
      throw new SolverException("one task has found a model, and the others a refutation");
    } else if (model != null) {
      return new Result.Satisfiable(model);
    }
    return tree.isClosed()
        ? new Result.Unsatisfiable(Cube.EMPTY)
        : new Result.Unknown(Result.Reason.SHARDS_OWED);
  }

  private static void draw(Cube cube, Standing leaf, RunListener drawing) {
    Duration time = Duration.ofNanos((long) (leaf.seconds() * 1e9));
    if (leaf.isClosed()) {
      drawing.refuted(new Drawn(cube, leaf.share(), time, Optional.of(CubeEvent.Refuter.CONQUER)));
    } else {
      drawing.cutOff(new Drawn(cube, leaf.share(), time, Optional.empty()));
    }
  }

  private void list(Standing leaf, Consumer<int[]> models) throws IOException {
    if (leaf.models().signum() > 0) {
      job.readList(requireNonNull(requireNonNull(leaf.closed()).list()), models);
    }
  }
}

package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.spi.ConquerJob;
import org.cubeandconquer.api.spi.ConquerStrategy;
import org.cubeandconquer.api.spi.ConquerTask;
import org.cubeandconquer.api.spi.ConquerWorker;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.CutoffHeuristic;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.api.spi.Node;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A strategy that holds many cubes at once, and has them solved by a solver of its own. */
@Timeout(120)
class RemoteStrategyTest {
  private static final Formula REFUTABLE = Formulas.pigeonhole(6);

  private record Remote(BiConsumer<ConquerJob, ConquerWorker> body) implements ConquerStrategy {
    @Override
    public String name() {
      return "remote";
    }

    @Override
    public void conquer(ConquerJob job, Context context) {
      job.run(1, worker -> body.accept(job, worker));
    }
  }

  private static CccBuilder solver(BiConsumer<ConquerJob, ConquerWorker> body) {
    return RandomSetup.plain(Mode.AUTO, 1)
        .use(Kind.SIMPLIFIER, "none")
        .use(Kind.CONQUER, new Remote(body))
        .predictor((progress, worker) -> Approach.CUBES)
        .cutoff(node -> node.decisions() >= 2);
  }

  private static List<ConquerTask> hold(int count, ConquerWorker worker) {
    return Stream.generate(worker::poll).filter(Objects::nonNull).limit(count).toList();
  }

  @Test
  void settlesSplitsAndReleasesInAnyOrder() {
    Trials.run(
        100,
        random -> {
          Formula formula = Formulas.medium(random);
          Ccc ccc = solver((job, worker) -> juggle(job, worker, random)).build();
          Oracle.assertAnswer(formula, ccc.solve(formula).result());
        });
  }

  private static void juggle(ConquerJob job, ConquerWorker worker, Random random) {
    IncrementalSolver own = IncrementalSolver.create();
    own.addFormula(job.formula());
    List<ConquerTask> held = new ArrayList<>();
    while (!job.isOver()) {
      if (held.isEmpty() || random.nextInt(8) == 0) {
        Optional.ofNullable(worker.poll()).ifPresent(held::add);
        continue;
      }
      ConquerTask task = held.remove(random.nextInt(held.size()));
      int variable = 1 + random.nextInt(job.formula().variables());
      int choice = random.nextInt(4);
      if (choice == 0 && !task.cube().contains(variable) && !task.cube().contains(-variable)) {
        held.addAll(task.split(new Finding.Split(variable, 1, 2, 0, 1)));
      } else if (choice > 1) {
        Result result = own.solve(task.cube(), Limits.NONE);
        if (result instanceof Result.Satisfiable satisfiable) {
          task.satisfied(satisfiable.model().resized(job.formula().variables()));
        } else {
          task.refuted(((Result.Unsatisfiable) result).failed());
        }
      }
      task.release();
    }
  }

  @Test
  void failedAssumptionsCloseTheNeighboursAndTheCutoffHearsTheWork() {
    List<Long> heard = new ArrayList<>();
    CutoffHeuristic cutoff =
        new CutoffHeuristic() {
          @Override
          public boolean cutOff(Node node) {
            return node.decisions() >= 2;
          }

          @Override
          public void conquered(Node node, long work, long splitWork) {
            heard.add(work);
          }
        };
    BiConsumer<ConquerJob, ConquerWorker> body =
        (job, worker) -> {
          List<ConquerTask> tasks = hold(4, worker);
          ConquerTask first = tasks.get(0);
          first.spent(7, Duration.ofHours(1));
          first.refuted(Cube.of(first.cube().literal(0)));
          first.release();
          first.release();
          assertEquals(
              List.of(false, false, true, true), tasks.stream().map(ConquerTask::isOpen).toList());
          tasks.get(3).refuted(Cube.EMPTY);
        };
    Outcome outcome = solver(body).cutoff(cutoff).build().solve(REFUTABLE);
    assertInstanceOf(Result.Unsatisfiable.class, outcome.result());
    assertEquals(List.of(7L), heard);
    assertEquals(1, outcome.times().get("conquer").toHours());
  }

  @Test
  void reportedWorkCountsTowardsTheLimit() {
    Ccc ccc =
        solver((job, worker) -> hold(1, worker).get(0).spent(1L << 40, Duration.ZERO)).build();
    assertEquals(
        new Result.Unknown(Result.Reason.WORK_LIMIT),
        ccc.solve(REFUTABLE, Limits.NONE.withWork(1L << 40)).result());
  }

  @Test
  void blamingALiteralOutsideTheCubeIsAnError() {
    Ccc ccc = solver((job, worker) -> hold(1, worker).get(0).refuted(Cube.of(999))).build();
    SolverException error = assertThrows(SolverException.class, () -> ccc.solve(REFUTABLE));
    assertTrue(error.getMessage().contains("strategy blamed [999]"), error::getMessage);
  }
}

package org.cubeandconquer.engine.job;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.JournalException;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.JobFixtures;
import org.cubeandconquer.engine.Kind;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A job carries on from a solve's journal. */
@Timeout(300)
class TakeoverTest {
  @TempDir Path folder;
  private int trial;

  @Test
  void whatAJournalHasClosedStaysClosedAndProved() {
    Trials.run(
        20,
        random -> {
          Formula formula =
              random.nextBoolean()
                  ? Formulas.medium(random)
                  : Formulas.uniform(3, 110, 500, random);
          Path journal = folder.resolve("journal-" + ++trial);
          double[] closed = {0};
          solveForAWhile(formula, journal, closed, random);
          boolean certificate = random.nextBoolean();
          Jobs job = new Jobs(folder.resolve("job-" + trial), FaultyDisk.sound());
          JobPlan plan = plan(job, formula, certificate, journal, random);
          if (!certificate && !JobFixtures.satisfiable(formula)) {
            assertTrue(job.status(any -> {}, null, null).closedShare() >= closed[0] - 0.01);
          }
          for (int task = 1; task <= plan.busyTasks(); task++) {
            job.work(0, task, setup(random), Limits.NONE);
          }
          Result result = job.status(any -> {}, null, null).result();
          if (JobFixtures.satisfiable(formula)) {
            Model model = assertInstanceOf(Result.Satisfiable.class, result).model();
            assertTrue(formula.firstFalsified(model).isEmpty());
          } else {
            assertInstanceOf(Result.Unsatisfiable.class, result);
            assertTrue(
                !certificate
                    || job.check(Ccc.create(), formula, 1, 1, List.of(), null, Limits.NONE)
                        .faults()
                        .isEmpty());
          }
        });
  }

  private static void solveForAWhile(Formula formula, Path journal, double[] closed, Random random)
      throws IOException {
    JobFixtures.builder(1 + random.nextInt(2), random)
        .use(Kind.PROOF_FORMAT, List.of("binary", "text", "sr").get(random.nextInt(3)))
        .set("conquer.trials.conflicts", "5")
        .predictor(
            (progress, worker) -> {
              closed[0] = progress.closedShare();
              return Approach.CUBES;
            })
        .build()
        .withJournal(journal)
        .solve(
            formula,
            Limits.NONE.withWork(10_000L << random.nextInt(10)),
            OutputStream.nullOutputStream());
  }

  private static JobSetup setup(Random random) {
    return new JobSetup(JobFixtures.builder(1, random), Map.of(), null, List.of(), any -> {});
  }

  private static JobPlan plan(
      Jobs job, Formula formula, boolean certificate, Path journal, Random random)
      throws IOException {
    JobWish wish = new JobWish(formula, certificate, false, false, null, null, null, journal);
    return job.plan(wish, 2, setup(random), "ccc", Limits.NONE, Duration.ofMinutes(1));
  }

  @Test
  void aJournalOfAnotherFormulaOrWithoutAProofIsRefused() {
    Random random = new Random(1);
    Formula formula = Formulas.waerden(35, 4, 4);
    Path journal = folder.resolve("journal");
    JobFixtures.builder(1, random).build().withJournal(journal).solve(formula);
    Jobs job = new Jobs(folder.resolve("job"));
    Formula other = Formulas.waerden(34, 4, 4);
    assertTrue(
        assertThrows(JournalException.class, () -> plan(job, other, false, journal, random))
            .getMessage()
            .contains("another formula"));
    assertTrue(
        assertThrows(JournalException.class, () -> plan(job, formula, true, journal, random))
            .getMessage()
            .contains("no DRAT or SR proof"));
  }
}

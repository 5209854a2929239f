package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.RunListener;
import org.cubeandconquer.api.spi.CdclProvider;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Predictor;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs far more threads than there are cores, and counts where a benchmark would time. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ManyThreadsTest {
  private static final int THREADS = 64;
  private static final Formula ENDLESS = Formulas.uniform(3, 500, 2250, new Random(1));

  private final Set<Integer> working = ConcurrentHashMap.newKeySet();
  private final AtomicInteger turns = new AtomicInteger();

  private CccBuilder counting(Mode mode) {
    return RandomSetup.plain(mode, THREADS)
        .listener(
            new RunListener() {
              @Override
              public void worked(int worker, Approach approach, Phase phase, long nanos) {
                working.add(worker);
                turns.incrementAndGet();
              }
            });
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void answersAndProofsHold(Mode mode) {
    Trials.run(
        2,
        random ->
            Oracle.solveChecked(
                RandomSetup.plain(mode, THREADS), Formulas.uniform(3, 90, 420, random)));
  }

  @ParameterizedTest
  @EnumSource(names = {"CC", "CCC"})
  void everyThreadMakesCubes(Mode mode) {
    Limits untilAllHave = Limits.NONE.withCancellation(() -> working.size() == THREADS);
    Cubing cubing =
        counting(mode).build().cube(ENDLESS, CubeOptions.DEFAULT.withDepth(40), untilAllHave);
    assertEquals(THREADS, working.size());
    Oracle.assertPartition(cubing.all().toList());
  }

  @Test
  void aThreadHasOneCdclSolverWhateverItDoes() {
    AtomicInteger made = new AtomicInteger();
    CdclProvider counted =
        new CdclProvider() {
          @Override
          public String name() {
            return "counted";
          }

          @Override
          public IncrementalSolver create(Context context) {
            made.incrementAndGet();
            return IncrementalSolver.create();
          }
        };
    counting(Mode.AUTO)
        .use(Kind.CDCL, counted)
        .predictor(RandomSetup.fickle(new Random(1)))
        .cutoff(node -> node.decisions() >= 30)
        .build()
        .solve(
            ENDLESS,
            Limits.NONE.withCancellation(
                () -> made.get() >= THREADS && turns.get() > 20 * THREADS));
    assertEquals(THREADS, made.get());
  }

  @Test
  void noThreadWaitsForASlowPredictor() {
    AtomicBoolean overtaken = new AtomicBoolean();
    Predictor stalling =
        (progress, worker) -> {
          if (working.size() == THREADS) {
            for (int enough = turns.get() + 3 * THREADS;
                turns.get() < enough && !overtaken.get(); ) {
              Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(1));
            }
            overtaken.set(true);
          }
          return Approach.CDCL;
        };
    Outcome outcome =
        counting(Mode.AUTO)
            .predictor(stalling)
            .use(Kind.SEARCHER, "none")
            .build()
            .solve(ENDLESS, Limits.NONE.withCancellation(overtaken::get));
    assertEquals(new Result.Unknown(Result.Reason.CANCELLED), outcome.result());
  }
}

package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.RunListener;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.ConquerTask;
import org.cubeandconquer.api.spi.ConquerWorker;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The formula would take hours, so a run that did not stop would time the test out. */
@Timeout(60)
class FailuresTest {
  private static final Formula ENDLESS = Formulas.uniform(3, 700, 3100, new Random(1));

  private static void assertFails(String cause, CccBuilder builder) {
    Ccc ccc = builder.build();
    String message = assertThrows(SolverException.class, () -> ccc.solve(ENDLESS)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static CccBuilder cubing(int threads) {
    return RandomSetup.plain(Mode.CC, threads).cutoff(node -> node.decisions() >= 2);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "LOOKAHEAD", "CC", "CCC_INF", "CCC"})
  void aHeuristicThatThrowsStopsEveryThread(Mode mode) {
    AtomicInteger calls = new AtomicInteger();
    assertFails(
        "fifth",
        RandomSetup.plain(mode, 3)
            .direction(
                split -> {
                  if (calls.incrementAndGet() == 5) {
                    throw new IllegalStateException("the fifth call");
                  }
                  return true;
                }));
  }

  @Test
  void aWorkerThatDiesStopsTheOthers() {
    Thread caller = Thread.currentThread();
    Consumer<ConquerWorker> body =
        worker -> {
          ConquerTask task = worker.next();
          if (!Thread.currentThread().equals(caller)) {
            throw new StackOverflowError("a dying worker");
          }
          for (; task != null; task = worker.next()) {
            task.solve(Limits.NONE);
          }
        };
    assertFails("dying", cubing(2).use(Kind.CONQUER, Strategies.of(body)));
  }

  @Test
  void aStrategyThatLeavesCubesGivesNoAnswer() {
    assertFails("still open", cubing(2).use(Kind.CONQUER, Strategies.of(ConquerWorker::next)));
  }

  @Test
  void aWrongModelIsAnError() {
    Consumer<ConquerWorker> body =
        worker -> {
          ConquerTask task = worker.next();
          task.satisfied(Model.of(task.cube().toArray()));
        };
    assertFails("falsifies clause", cubing(1).use(Kind.CONQUER, Strategies.of(body)));
  }

  @Test
  void aStrategyThatCannotLogIsRefusedAProofBeforeItRuns() {
    Ccc ccc = cubing(1).use(Kind.CONQUER, Strategies.of(ConquerWorker::next)).build();
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class,
            () -> ccc.solve(ENDLESS, Limits.NONE, OutputStream.nullOutputStream()));
    assertTrue(refusal.getMessage().contains("'test' cannot log a proof"));
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void aProofThatCannotBeWrittenIsAnError(Mode mode) {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("no space left");
          }

          @Override
          public void write(byte[] bytes, int from, int count) throws IOException {
            write(0);
          }
        };
    Ccc ccc = RandomSetup.plain(mode, 2).build();
    for (Formula formula : List.of(ENDLESS, Formulas.pigeonhole(3))) {
      Exception error =
          assertThrows(IOException.class, () -> ccc.solve(formula, Limits.NONE, full));
      assertTrue(error.getMessage().contains("no space left"));
    }
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void eachLimitEndsTheRunAndItsThreads(Mode mode) {
    List<Thread> threads = new CopyOnWriteArrayList<>();
    ThreadFactory factory =
        body -> {
          Thread thread = new Thread(body);
          threads.add(thread);
          return thread;
        };
    Ccc ccc = RandomSetup.plain(mode, 3).threadFactory(factory).build();
    AtomicInteger polls = new AtomicInteger();
    Map<Result.Reason, Limits> limits =
        Map.of(
            Result.Reason.TIME_LIMIT, Limits.NONE.withTime(Duration.ofMillis(100)),
            Result.Reason.WORK_LIMIT, Limits.NONE.withWork(10_000_000),
            Result.Reason.CANCELLED,
                Limits.NONE.withCancellation(
                    () -> !threads.isEmpty() && polls.incrementAndGet() > 2000));
    limits.forEach(
        (reason, limit) -> {
          assertEquals(new Result.Unknown(reason), ccc.solve(ENDLESS, limit).result());
        });
    assertFalse(threads.isEmpty());
    assertTrue(threads.stream().noneMatch(Thread::isAlive));
  }

  @Test
  void conflictsAreCountedOverAllThreads() {
    Outcome outcome =
        RandomSetup.plain(Mode.CDCL, 3).build().solve(ENDLESS, Limits.NONE.withConflicts(2000));
    assertEquals(new Result.Unknown(Result.Reason.CONFLICT_LIMIT), outcome.result());
    long conflicts = outcome.statistics().get(Statistics.CONFLICTS);
    assertTrue(conflicts >= 2000 && conflicts < 4000, conflicts + " conflicts");
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void anInterruptEndsTheRunAndIsKept(Mode mode) {
    Thread caller = Thread.currentThread();
    RunListener interrupter =
        new RunListener() {
          @Override
          public void progress(Progress progress) {
            caller.interrupt();
          }
        };
    Outcome outcome = RandomSetup.plain(mode, 2).listener(interrupter).build().solve(ENDLESS);
    assertTrue(Thread.interrupted());
    assertEquals(new Result.Unknown(Result.Reason.CANCELLED), outcome.result());
  }
}

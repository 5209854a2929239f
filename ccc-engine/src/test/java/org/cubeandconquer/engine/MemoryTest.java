package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.RunListener;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(120)
class MemoryTest {
  private static final Formula ENDLESS = Formulas.uniform(3, 700, 3100, new Random(1));
  private static final long LIMIT = 100 << 20;

  private final List<String> notices = new CopyOnWriteArrayList<>();

  private CccBuilder limited(CccBuilder builder, LongSupplier bytes) {
    // The heap is empty when the run asks how many threads fit.
    AtomicBoolean begun = new AtomicBoolean();
    builder.heap = collect -> begun.getAndSet(true) ? bytes.getAsLong() : 0;
    builder.tuning = RandomSetup.tuning(0, 8, 2000);
    return builder
        .memoryLimit(LIMIT)
        .listener(
            new RunListener() {
              @Override
              public void notice(String sentence) {
                if (sentence.contains("memory")) {
                  notices.add(sentence);
                }
              }
            });
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void clausesGoFirstThenThreadsAndOnlyThenTheRun(Mode mode) {
    Outcome outcome = limited(RandomSetup.plain(mode, 3), () -> LIMIT).build().solve(ENDLESS);
    assertEquals(new Result.Unknown(Result.Reason.MEMORY_LIMIT), outcome.result());
    assertEquals(
        List.of(
            "memory is near the limit: shedding learned clauses",
            "memory is near the limit: the threads are cut to 1"),
        notices);
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void answersAndProofsSurviveSheddingAndRetiring(Mode mode) {
    Trials.run(
        4,
        random -> {
          AtomicInteger looks = new AtomicInteger();
          // It swings, so that there is always something new to shed.
          LongSupplier bytes = () -> looks.incrementAndGet() % 7 < 4 ? LIMIT * 8 / 10 : LIMIT / 10;
          Oracle.solveChecked(
              limited(RandomSetup.plain(mode, 4), bytes), Formulas.uniform(3, 130, 570, random));
        });
    assertTrue(
        notices.stream().anyMatch(notice -> notice.contains("threads are cut")), notices::toString);
  }

  @Test
  void onlyTheThreadsThatFitAreStarted() {
    AtomicInteger started = new AtomicInteger();
    CccBuilder builder =
        limited(RandomSetup.plain(Mode.AUTO, 64), () -> 0)
            .memoryLimit(8 << 20)
            .threadFactory(
                body -> {
                  started.incrementAndGet();
                  return new Thread(body);
                });
    builder.build().solve(ENDLESS, Limits.NONE.withWork(50_000_000));
    int threads = started.get() + 1;
    assertTrue(threads > 1 && threads < 8, threads + " threads");
    assertEquals(List.of("the memory limit has room for " + threads + " of 64 threads"), notices);
  }

  @Test
  void aHeapWithRoomChangesNothing() {
    Ccc ccc = limited(RandomSetup.plain(Mode.AUTO, 2), () -> LIMIT / 2).build();
    assertEquals(
        new Result.Unknown(Result.Reason.WORK_LIMIT),
        ccc.solve(ENDLESS, Limits.NONE.withWork(5_000_000)).result());
    assertEquals(List.of(), notices);
  }

  @Test
  void runningOutUnderALimitIsNoError() {
    Ccc ccc =
        limited(RandomSetup.plain(Mode.AUTO, 2), () -> 0)
            .predictor(
                (progress, worker) -> {
                  throw new OutOfMemoryError();
                })
            .build();
    assertEquals(new Result.Unknown(Result.Reason.MEMORY_LIMIT), ccc.solve(ENDLESS).result());
  }
}

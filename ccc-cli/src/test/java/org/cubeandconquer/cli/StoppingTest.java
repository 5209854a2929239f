package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import org.cubeandconquer.cli.command.StopRequest;
import org.cubeandconquer.engine.Mode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StoppingTest extends InFolder {
  @ParameterizedTest
  @EnumSource(Mode.class)
  void theTimeLimitGivesUnknownAndTheStatistics(Mode mode) throws IOException {
    Set<Thread> earlier = Thread.getAllStackTraces().keySet();
    Object[] words = {
      write(ENDLESS), "--mode", mode, "--threads=2", "--time-limit=1", "--stats", file("stats")
    };
    Run run = Run.untilLate(screen -> aWorkerRunsBeside(earlier), words);
    assertEquals(1, run.unknown().lines("c conflicts").size());
    assertEquals("time-limit", json(file("stats")).get("/reason"));
  }

  private static boolean aWorkerRunsBeside(Set<Thread> earlier) {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().matches("ccc-\\d+") && !earlier.contains(thread));
  }

  @Test
  void theTimeLimitEndsAReadThatWaits() throws IOException {
    InputStream silent =
        new InputStream() {
          @Override
          public int read() throws IOException {
            return read(new byte[1], 0, 1);
          }

          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            try {
              new CountDownLatch(1).await();
              return -1;
            } catch (InterruptedException e) {
              throw new InterruptedIOException();
            }
          }
        };
    Run run = Run.reading(silent, "cube", "-", "-o", file("cubes"), "--time-limit", 0.1).unknown();
    assertTrue(run.err().contains("before it could write " + file("cubes")), run.err());
    assertFiles();
  }

  @Test
  void cubesThatATimeLimitEndsStillCoverTheSpace() throws IOException {
    // The search stops itself at the limit, and the writing may then take as long as it needs.
    Run.untilLate(
            screen -> false,
            "cube",
            write(ENDLESS),
            "-o",
            file("cubes"),
            "--cubes-only",
            "--depth=40",
            "--time-limit=0.5")
        .unknown();
    double covered =
        Files.readAllLines(file("cubes")).stream()
            .mapToDouble(line -> Math.pow(0.5, line.split(" ", -1).length - 2))
            .sum();
    assertEquals(1, covered, 1e-14);
  }

  @Test
  void anInterruptedCommandWritesOnlyItsStatistics() throws IOException {
    Path formula = write(ENDLESS);
    for (String verb : List.of("cube", "simplify")) {
      interrupted(verb, formula, "-o", file("out"), "--stats", file("stats")).unknown();
      assertEquals("cancelled", json(file("stats")).get("/reason"));
      assertFiles("formula.cnf", "stats");
    }
  }

  @Test
  void anInterruptedCheckDoesNotPass() throws IOException {
    interrupted("check", write("false.cnf", "p cnf 0 1\n0\n"), write("proof", "0\n"))
        .says("NOT VERIFIED", 1);
  }

  private static Run interrupted(Object... words) {
    StopRequest stop = new StopRequest();
    stop.signal(2);
    return Run.with(null, stop, words);
  }
}

package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What a program that embeds the solver may count on. */
@Timeout(300)
class GuestTest {
  @Test
  void oneSolverServesManyThreadsAndPrintsNothing() throws InterruptedException {
    Ccc ccc = RandomSetup.plain(Mode.AUTO, 2).build();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    PrintStream err = System.err;
    List<Throwable> failures = new CopyOnWriteArrayList<>();
    List<Thread> callers = new ArrayList<>();
    try {
      System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
      System.setErr(System.out);
      for (int seed = 0; seed < 16; seed++) {
        Random random = new Random(seed);
        Thread caller =
            new Thread(
                () -> {
                  for (int call = 0; call < 5; call++) {
                    Formula formula = Formulas.medium(random);
                    Oracle.assertAnswer(formula, ccc.solve(formula).result());
                  }
                },
                "seed " + seed);
        caller.setUncaughtExceptionHandler(
            (thread, e) -> failures.add(new AssertionError(thread.getName(), e)));
        callers.add(caller);
        caller.start();
      }
      for (Thread caller : callers) {
        caller.join();
      }
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    assertEquals(List.of(), failures);
    assertEquals(0, printed.size());
    assertTrue(
        Thread.getAllStackTraces().keySet().stream()
            .noneMatch(thread -> thread.getName().startsWith("ccc-")));
  }

  @Test
  void tenThousandSolversInARowFitASmallHeap() throws Exception {
    assertEquals("10000", inSmallHeap("solvers"));
  }

  @Test
  void aMillionCubesFitASmallHeap() throws Exception {
    assertEquals(String.valueOf(1 << 20), inSmallHeap("cubes"));
  }

  private static String inSmallHeap(String job) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process child =
        new ProcessBuilder(
                java,
                "-Xmx16m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeap.class.getName(),
                job)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, child.waitFor(), output);
    return output.strip();
  }
}

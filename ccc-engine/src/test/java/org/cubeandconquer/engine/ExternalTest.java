package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.SolverException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shell scripts stand in for the other solver. Each notes the file that it was given. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class ExternalTest {
  private static final Formula FORMULA = Formula.of(new int[] {1, 2}, new int[] {-1, 2});
  private static final CubeList CUBES = CubeList.of(FORMULA, List.of(Cube.of(-2), Cube.of(2)));

  @TempDir Path folder;

  private Ccc running(String script) throws IOException {
    Path file = folder.resolve("a solver.sh");
    Files.writeString(file, "cd '" + folder + "'; echo \"$1\" >> inputs\n" + script);
    return Ccc.builder()
        .threads(2)
        .use(Kind.SIMPLIFIER, "none")
        .use(Kind.CONQUER, "external")
        .set("conquer.external.command", "sh '" + file + "'")
        .build();
  }

  private void assertNoFileIsLeft() throws IOException {
    for (String input : Files.readAllLines(folder.resolve("inputs"))) {
      assertFalse(Files.exists(Path.of(input).getParent()), input);
    }
  }

  @Test
  void takesAModelAndARefutation() throws IOException {
    Ccc ccc =
        running(
            "grep -qx -e '-2 0' \"$1\" && { echo s UNSATISFIABLE; exit 20; }; printf 'c hello\\r\\ns SATISFIABLE\\r\\nv -1\\nv 2 0\\n'; exit 10");
    assertEquals(new Result.Satisfiable(Model.of(-1, 2)), ccc.conquer(CUBES, Limits.NONE).result());
    CubeList refutable = CubeList.of(FORMULA, List.of(Cube.of(-2)));
    assertEquals(
        new Result.Unsatisfiable(Cube.EMPTY), ccc.conquerPartial(refutable, Limits.NONE).result());
    assertNoFileIsLeft();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "exit 20|no s line",
        "echo UNSATISFIABLE; exit 20|no s line",
        "echo s UNSATISFIABLE; kill -9 $$|status 137",
        "echo s UNSATISFIABLE; exit 10|status 10",
        "echo s UNSATISFIABLE; echo s SATISFIABLE; exit 20|no clear answer",
        "echo s UNKNOWN|s UNKNOWN",
        "echo out of memory >&2; exit 1|out of memory",
        "echo s SATISFIABLE; exit 10|no model",
        "echo s SATISFIABLE; echo v 1 x 0; exit 10|in its model",
        "echo s SATISFIABLE; echo v 1 -2 0; exit 10|does not satisfy"
      })
  void aCrashOrGarbageIsAnError(String script, String cause) throws IOException {
    Ccc ccc = running(script);
    String message =
        assertThrows(SolverException.class, () -> ccc.conquer(CUBES, Limits.NONE)).getMessage();
    assertTrue(message.contains(cause), message);
    assertNoFileIsLeft();
  }

  @Test
  void aMissingProgramIsNamed() {
    Ccc ccc =
        Ccc.builder()
            .use(Kind.CONQUER, "external")
            .set("conquer.external.command", "'" + folder.resolve("absent") + "'")
            .build();
    String message =
        assertThrows(SolverException.class, () -> ccc.conquer(CUBES, Limits.NONE)).getMessage();
    assertTrue(message.contains("absent' cannot be started"), message);
  }

  @Test
  void noProcessOutlivesACancelledRun() throws IOException, InterruptedException {
    Path pids = folder.resolve("pids");
    Ccc ccc = running("sleep 600 & echo $$ $! > $$; mv $$ pids; wait");
    Result result =
        ccc.conquer(CUBES, Limits.NONE.withCancellation(() -> Files.exists(pids))).result();
    assertEquals(new Result.Unknown(Result.Reason.CANCELLED), result);
    for (String pid : Files.readString(pids).strip().split(" ", -1)) {
      // A killed orphan has no command any more, even while it waits to be reaped.
      while (ProcessHandle.of(Long.parseLong(pid))
          .flatMap(process -> process.info().command())
          .isPresent()) {
        Thread.sleep(10);
      }
    }
    assertNoFileIsLeft();
  }
}

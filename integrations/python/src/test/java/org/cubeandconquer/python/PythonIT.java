package org.cubeandconquer.python;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the Python package's checks with the interpreter that PYTHON names, or else python3. */
class PythonIT {
  private static final String PYTHON = System.getenv().getOrDefault("PYTHON", "python3");

  @Test
  void itsTestsPass() throws Exception {
    require("jpype");
    runModule("pytest -q");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ruff check", "ruff format --diff", "mypy"})
  void itsStaticChecksPass(String command) throws Exception {
    runModule(command);
  }

  private static void runModule(String command) throws Exception {
    List<String> words = new ArrayList<>(List.of(command.split(" ")));
    require(words.get(0));
    words.addAll(0, List.of(PYTHON, "-m"));
    ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("CCC_SEED", System.getProperty("ccc.seed", "0"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
  }

  /** A missing module skips the test, and fails it in CI. */
  private static void require(String module) throws InterruptedException {
    boolean found;
    try {
      found = new ProcessBuilder(PYTHON, "-c", "import " + module).start().waitFor() == 0;
    } catch (IOException noPython) {
      found = false;
    }
    String missing = PYTHON + " has no " + module;
    assertTrue(found || System.getenv("CI") == null, missing);
    assumeTrue(found, missing);
  }
}

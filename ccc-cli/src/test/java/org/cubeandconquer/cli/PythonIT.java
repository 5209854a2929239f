package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Uses the archive's Python package as its manual says. */
class PythonIT extends Installed {
  private static final String SCRIPT =
      "from cubeandconquer import *; print(Solver([[1], [-1]]).solve(), count([[1, 2]]))";

  @Test
  void itFindsItsJarsInTheArchive() throws Exception {
    assertRunsFrom(home().resolve("python"), pythonWith("jpype"));
  }

  @Test
  void pipTakesTheJarsAlong() throws Exception {
    Object python = pythonWith("jpype, pip, setuptools");
    Path site = folder.resolve("site");
    Run pip =
        run(
            Map.of(),
            python,
            "-m",
            "pip",
            "install",
            "--no-index",
            "--no-deps",
            "--no-build-isolation",
            "--target",
            site,
            home().resolve("python"));
    assertEquals(0, pip.status(), pip.err());
    assertRunsFrom(site, python);
  }

  private void assertRunsFrom(Path place, Object python) throws Exception {
    assertEquals(
        new Run(0, "False 3\n", ""),
        run(Map.of("PYTHONPATH", place.toString()), python, "-c", SCRIPT));
  }

  private Object pythonWith(String modules) throws Exception {
    String named = System.getenv("PYTHON");
    Object python = named == null ? Programs.find("python3") : named;
    boolean found = run(Map.of(), python, "-c", "import " + modules).status() == 0;
    String missing = python + " lacks one of " + modules;
    assertTrue(found || System.getenv("CI") == null, missing);
    assumeTrue(found, missing);
    return python;
  }
}

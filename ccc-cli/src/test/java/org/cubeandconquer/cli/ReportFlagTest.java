package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;

class ReportFlagTest extends InFolder {
  private static final Pattern CLOSED = Pattern.compile("[\\d.]+% closed, [1-9][\\d,]* cubes");

  /** Two states on the progress line are enough for each plot to have a curve. */
  private static boolean showsProgress(String screen) {
    return CLOSED.matcher(screen).results().map(MatchResult::group).distinct().count() >= 2;
  }

  @Test
  void aRunThatIsStoppedStillGetsEverySection() throws IOException {
    Path formula = write(Formulas.uniform(3, 450, 2100, new Random(1)));
    Object[] words = {
      formula, "--mode=cc", "--threads=1", "--time-limit=1", "--report", file("r.html")
    };
    Run.untilLate(ReportFlagTest::showsProgress, words).unknown();
    String page = Files.readString(file("r.html"));
    for (String part :
        List.of(
            "formula.cnf: UNKNOWN",
            "the time limit has passed",
            "The cube tree",
            "Cubes by their time",
            "s work over time",
            "The share closed",
            "threshold over time",
            "cubes won by lookahead")) {
      assertTrue(page.contains(part), part);
    }
    assertFalse(page.contains("NaN") || page.contains("Infinity"), page);
    assertFiles("formula.cnf", "r.html");
  }

  @Test
  void theReportCountsTheCubesThatAreWritten() throws IOException {
    Run.of(
            "cube",
            write(ENDLESS),
            "-o",
            file("out"),
            "--mode=cc",
            "--depth=3",
            "--report",
            file("r.html"))
        .unknown();
    assertTrue(Files.readString(file("r.html")).contains("<td>cut off</td><td>8</td>"));
  }

  @Test
  void aRunWithoutCubesSaysSo() throws IOException {
    Run.of(write("tiny.cnf", TINY), "--report", file("r.html")).says("SATISFIABLE", 10);
    assertTrue(Files.readString(file("r.html")).contains("No cube was refuted."));
  }

  @Test
  void anErrorLeavesTheOldReportAndTheInput() throws IOException {
    Path old = write("r.html", "old");
    Path broken = write("broken.cnf", "p cnf 1 1\nx 0\n");
    Run.of(broken, "--report", old).fails("broken.cnf");
    Run.of(broken, "--report", broken).fails("an input of the command");
    assertEquals("old", Files.readString(old));
    assertFiles("broken.cnf", "r.html");
  }
}

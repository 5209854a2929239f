package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;

class EstimateTest extends InFolder {
  private static final Pattern LINE =
      Pattern.compile("c estimate: (.+) of CPU time, likely (.+) to (.+)");

  /** The engine's own test checks the figures, by a clock that it controls. */
  @Test
  void theEstimateSurvivesQuietAndATimeLimit() throws IOException {
    Path formula = write(Formulas.uniform(3, 520, 2350, new Random(1)));
    Run run;
    Matcher line;
    int limit = 1;
    // The limit grows until a round of samples fits within it.
    do {
      limit *= 2;
      run =
          Run.of(
                  "predict",
                  formula,
                  "--estimate",
                  "-q",
                  "--stats",
                  file("stats"),
                  "--threads=2",
                  "--time-limit=" + limit,
                  "--set=predictor.adaptive.seconds=0.1")
              .unknown();
      line = LINE.matcher(run.out());
    } while (!line.find());
    assertEquals("", run.err());
    double expected = seconds(line.group(1));
    double low = seconds(line.group(2));
    double high = seconds(line.group(3));
    assertTrue(0 < low && low < expected && expected < high, run.out());

    Map<String, String> stats = json(file("stats"));
    assertEquals(expected, Double.parseDouble(stats.get("/estimate-seconds")), expected / 100);
    assertEquals(low, Double.parseDouble(stats.get("/estimate-low-seconds")), low / 100);
    assertEquals(high, Double.parseDouble(stats.get("/estimate-high-seconds")), high / 100);
    assertTrue(Integer.parseInt(stats.get("/samples")) > 1, stats.toString());
  }

  private static double seconds(String time) {
    String[] parts = time.replace(",", "").split(" ", -1);
    return Double.parseDouble(parts[0]) * Map.of("ms", 1e-3, "s", 1.0, "h", 3600.0).get(parts[1]);
  }

  @Test
  void thereIsNoEstimateOfARunThatEndsFirst() throws IOException {
    Run solved = Run.of("predict", write("tiny.cnf", TINY), "--estimate").says("SATISFIABLE", 10);
    assertEquals(
        1, solved.lines("c estimate: none, since the formula was solved").size(), solved.out());
  }
}

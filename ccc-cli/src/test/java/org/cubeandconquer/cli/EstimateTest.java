package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;

class EstimateTest extends InFolder {
  @Test
  void theEstimateLiesInItsIntervalAndSurvivesQuiet() throws IOException {
    Path formula = write(Formulas.uniform(3, 330, 1500, new Random(1)));
    Run run =
        Run.of(
            "predict",
            formula,
            "--estimate",
            "-q",
            "--stats",
            file("stats"),
            "--threads=2",
            "--set=predictor.adaptive.seconds=0.1");
    assertEquals(1, run.lines("c verdict: ").size(), run.toString());
    assertTrue(run.lines("c estimate: ").get(0).contains(" of CPU time, "), run.out());
    Map<String, String> stats = json(file("stats"));
    double seconds = Double.parseDouble(stats.get("/estimate-seconds"));
    assertTrue(seconds > 0, stats.toString());
    assertTrue(Double.parseDouble(stats.get("/estimate-low-seconds")) <= seconds, stats.toString());
    assertTrue(
        Double.parseDouble(stats.get("/estimate-high-seconds")) >= seconds, stats.toString());
  }

  @Test
  void thereIsNoEstimateOfARunThatEndsFirst() throws IOException {
    Run solved = Run.of("predict", write("tiny.cnf", TINY), "--estimate").says("SATISFIABLE", 10);
    assertEquals(
        1, solved.lines("c estimate: none, since the formula was solved").size(), solved.out());
  }
}

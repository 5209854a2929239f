package org.cubeandconquer.cli.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cubeandconquer.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class BenchReportTest {
  private static final double LIMIT = 10;

  private static final List<BenchRun> RUNS =
      List.of(
          run("f", "x", 0, BenchOutcome.SAT, 1),
          run("f", "y", 0, BenchOutcome.SAT, 8),
          run("f", "x", 1, BenchOutcome.SAT, 3),
          run("f", "y", 1, BenchOutcome.TIMEOUT, 10),
          run("g", "x", 0, BenchOutcome.UNSAT, 8),
          run("g", "y", 0, BenchOutcome.UNSAT, 2),
          run("h", "x", 0, BenchOutcome.TIMEOUT, 10),
          run("h", "y", 0, BenchOutcome.ERROR, 0.1),
          run("unfinished", "x", 0, BenchOutcome.SAT, 1));

  @TempDir Path dir;

  @Test
  void scoresTheRunsThatEverySolverMade() throws InputException {
    // The ratios are the square roots of 2/2 * 8/2 and of 14/2 * 2/2.
    assertEquals(
        """
        | formula | answer |        x |          y |
        |---------|-------:|---------:|-----------:|
        | f       |    SAT | **2.00** | 14.0 (1/2) |
        | g       |  UNSAT |     8.00 |   **2.00** |
        | h       |      ? |        - |          - |

        | solver | solved | PAR-2 | ratio to best | peak memory | propagations/s | time where all solved |
        |--------|-------:|------:|--------------:|------------:|---------------:|----------------------:|
        | x      |    3/4 |  30.0 |          2.00 |       5 MiB |         2.00 M |                  8.00 |
        | y      |    2/4 |  36.0 |          2.65 |       5 MiB |         2.00 M |                  2.00 |

        3 formulas, 2 seeds, a time limit of 10 s. Solved by all: 1 formula.
        Left out, since not every solver has made them: 1 run.
        1 run of y ended in an error.
        """,
        new BenchReport(byTime(RUNS)).text());
  }

  @Test
  void ranksByACountOnTheFormulasWhereAllHaveIt() throws Exception {
    List<BenchRun> runs = new ArrayList<>();
    try (CountsFile counts = new CountsFile(dir)) {
      for (String line :
          List.of(
              "f x 0 1000",
              "f x 1 3000",
              "f y 0 400",
              "f y 1 600",
              "g x 0 0",
              "g y 0 9",
              "h x 0 70",
              "h x 1 90",
              "h y 0 1",
              "h y 1 -2")) {
        List<String> words = Splitter.on(' ').splitToList(line);
        BigDecimal count = new BigDecimal(words.get(3));
        BenchOutcome outcome = count.signum() < 0 ? BenchOutcome.TIMEOUT : BenchOutcome.UNSAT;
        int seed = Integer.parseInt(words.get(2));
        runs.add(run(words.get(0), words.get(1), seed, outcome, 1));
        counts.add(Iterables.getLast(runs), Map.of("steps", count.abs()));
        if (words.get(1).equals("y")) {
          runs.add(run(words.get(0), "mute", seed, BenchOutcome.UNSAT, 2));
        }
      }
    }
    Ranking ranking = ranking("steps", runs);
    // A count of 0 is taken as 1, so the ratios are the square roots of 4 * 1 and of 1 * 9.
    assertEquals(
        """
        | formula | answer |      x |       y | mute |
        |---------|-------:|-------:|--------:|-----:|
        | f       |  UNSAT |  2,000 | **500** |    ? |
        | g       |  UNSAT |  **0** |       9 |    ? |
        | h       |  UNSAT | **80** | - (1/2) |    ? |

        | solver | solved | PAR-2 | ratio to best | peak memory | propagations/s | time where all solved | steps |
        |--------|-------:|------:|--------------:|------------:|---------------:|----------------------:|------:|
        | x      |    5/5 |  3.00 |          2.00 |       5 MiB |         2.00 M |                  2.00 | 2,000 |
        | y      |    4/5 |  12.5 |          3.00 |       5 MiB |         2.00 M |                  2.00 |   509 |
        | mute   |    5/5 |  6.00 |             - |       5 MiB |         2.00 M |                  4.00 |     - |

        3 formulas, 2 seeds, a time limit of 10 s. Solved by all: 2 formulas.
        Ranked by steps, whose total and ratio cover 2 formulas.
        5 runs of mute gave an answer but no steps.
        """,
        new BenchReport(ranking).text());
    int legend = 2;
    assertEquals(9 + legend, marks(BenchPlots.cactus(ranking)));
    assertEquals(2 + 1, marks(BenchPlots.scatter(ranking, "x", "y")));
    assertDrawn(new BenchReport(ranking).page(), "f: x 2,000, y 500 steps");
  }

  @Test
  void ranksByCpuTime() throws IOException {
    String text = new BenchReport(ranking("cpu", RUNS)).text();
    assertTrue(text.contains("| f       |    SAT | **4.00** |  - (1/2) |"), text);
    assertTrue(text.contains("| g       |  UNSAT |     16.0 | **4.00** |"), text);
  }

  @Test
  void theCactusPlotIsAnSvgFileWithAMarkForEachSolvedRun() throws Exception {
    int legend = 2;
    assertEquals(5 + legend, marks(BenchPlots.cactus(byTime(RUNS))));
  }

  @Test
  void namesCannotBreakThePage() throws Exception {
    String name = "<script>&\"%s";
    Ranking ranking =
        byTime(
            List.of(
                run(name, name, 0, BenchOutcome.SAT, 1), run(name, "y", 0, BenchOutcome.SAT, 2)));
    assertFalse(new BenchReport(ranking).page().contains("<script"));
    assertTrue(
        parse(BenchPlots.cactus(ranking)).getDocumentElement().getTextContent().contains(name));
  }

  @Test
  void plotsARaceThatNobodyFinished() throws IOException {
    List<BenchRun> runs = RUNS.subList(6, 8);
    assertDrawn(new BenchReport(byTime(runs)).page(), "Scatter plot of x against y");
    assertDrawn(new BenchReport(ranking("cpu", runs)).page(), "cover 0 formulas");
  }

  private static void assertDrawn(String page, String part) {
    assertTrue(page.contains(part), page);
    assertFalse(page.contains("NaN") || page.contains("Infinity"), page);
  }

  private static int marks(String svg) throws Exception {
    return parse(svg).getElementsByTagName("title").getLength();
  }

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
  }

  private static Ranking byTime(List<BenchRun> runs) throws InputException {
    return new Ranking(new Scores(runs, List.of()), Measure.TIME);
  }

  private Ranking ranking(String measure, List<BenchRun> runs) throws IOException {
    return new Ranking(new Scores(runs, List.of()), Measure.named(measure, dir, runs));
  }

  private static BenchRun run(
      String formula, String solver, int seed, BenchOutcome outcome, double seconds) {
    long propagations = (long) (2e6 * seconds);
    return new BenchRun(
        formula,
        solver,
        seed,
        outcome,
        seconds,
        2 * seconds,
        5 << 20,
        propagations,
        LIMIT,
        "0",
        solver);
  }
}

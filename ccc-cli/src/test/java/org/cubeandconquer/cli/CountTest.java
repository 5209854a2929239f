package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import org.cubeandconquer.api.Formula;
import org.junit.jupiter.api.Test;

class CountTest extends InFolder {
  /** It has 9 models, which set variables 1 and 2 in 3 ways. */
  private static final String CLAUSES = "-1 -2 0\n3 4 0\n";

  private List<String> counted(String text, Object... flags) throws IOException {
    Object[] words = new Object[4 + flags.length];
    System.arraycopy(
        new Object[] {"models", write("f.cnf", text), "--count", "-q"}, 0, words, 0, 4);
    System.arraycopy(flags, 0, words, 4, flags.length);
    return Run.of(words).out().lines().toList();
  }

  @Test
  void countsWhatCannotBeListed() throws IOException {
    Formula.Builder pairs = Formula.builder();
    for (int pair = 1; pair <= 700; pair++) {
      pairs.add(2 * pair - 1, 2 * pair);
    }
    Run run = Run.of("models", write(pairs.build()), "--count").says("SATISFIABLE", 10);
    assertEquals(List.of("c models: " + BigInteger.valueOf(3).pow(700)), run.lines("c models"));
    Run.of("models", write(pairs.build()), "--count", "--counter=other").fails("components");
  }

  @Test
  void honoursTheVariablesThatAFileShows() throws IOException {
    assertEquals(
        List.of("s SATISFIABLE", "c models: 3"), counted("c ind 1 2 0\np cnf 4 2\n" + CLAUSES));
    Path file = write("shown.cnf", "c ind 1 2 0\np cnf 4 2 2\n" + CLAUSES);
    assertEquals(
        List.of("v -1 -2 0", "v -1 2 0", "v 1 -2 0"),
        Run.of("models", file).lines("v ").stream().sorted().toList());
    Run overridden = Run.of("models", file, "--count", "--project", "1-4");
    assertEquals(List.of("c models: 9"), overridden.lines("c models"));
    assertTrue(overridden.err().contains("--project takes the place"), overridden.err());
  }

  @Test
  void printsTheCompetitionsLines() throws IOException {
    assertEquals(
        List.of(
            "s SATISFIABLE",
            "c s type pmc",
            "c s log10-estimate 0.47712125471966244",
            "c s exact arb int 3",
            "c models: 3"),
        counted("c t pmc\np cnf 4 2\nc p show 1 2 0\n" + CLAUSES));
    assertEquals(
        List.of(
            "s UNSATISFIABLE",
            "c s type mc",
            "c s log10-estimate -inf",
            "c s exact arb int 0",
            "c models: 0"),
        counted("c t mc\np cnf 1 2\n1 0\n-1 0\n"));
    String estimate = counted("c t mc\np cnf 10000 0\n").get(2);
    assertTrue(estimate.startsWith("c s log10-estimate 3010.29995663981"), estimate);
    assertEquals(
        List.of("s SATISFIABLE", "c models: 2 (a lower bound: the limit on models was reached)"),
        counted("c t mc\np cnf 4 2\n" + CLAUSES, "--limit", 2));
  }

  @Test
  void refusesToCountWhatItCanOnlySolve() throws IOException {
    Path weighted = write("weighted.cnf", "p cnf 4 2\nc p weight 1 0.3 0\n" + CLAUSES);
    Run.of("models", weighted, "--count").fails("weighted.cnf", "line 2", "'c p weight'");
    Run.of(weighted).says("SATISFIABLE", 10);
    Run.of("models", write("beyond.cnf", "p cnf 4 2\nc p show 5 0\n" + CLAUSES))
        .fails("shows variable 5, but has only 4");
  }
}

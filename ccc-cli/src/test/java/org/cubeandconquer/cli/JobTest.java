package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;

/** The commands on a job, as a user meets them. */
class JobTest extends InFolder {
  private Run plan(Path formula, Object... flags) {
    List<Object> words = new ArrayList<>(List.of("job", "plan", formula, "-o", file("job")));
    words.addAll(List.of("--tasks", 3, "--threads", 1));
    words.addAll(List.of(flags));
    return Run.of(words.toArray());
  }

  private Run work(int task) {
    return Run.of("job", "work", file("job"), "--task", task);
  }

  private Run status() {
    return Run.of("job", "status", file("job"));
  }

  private Map<Path, Long> changes() throws IOException {
    try (Stream<Path> all = Files.walk(file("job"))) {
      return all.collect(Collectors.toMap(path -> path, path -> path.toFile().lastModified()));
    }
  }

  @Test
  void goesFromAPlanThroughASecondRoundToItsAnswer() throws IOException {
    Run planned = plan(write(Formulas.waerden(77, 3, 9)), "--stats", file("stats")).unknown();
    assertEquals(1, planned.lines("c estimate: ").size(), planned.out());
    assertTrue(Double.parseDouble(json(file("stats")).get("/estimate-seconds")) > 0);
    assertTrue(Files.readString(file("job/slurm.sh")).contains("--array=1-3 "));
    work(2).unknown();
    Map<Path, Long> before = changes();
    assertEquals(List.of("c tasks owed: 1,3"), status().unknown().lines("c tasks"));
    Run.of("job", "status", file("job"), "--report", file("page.html")).unknown();
    assertTrue(Files.readString(file("page.html")).contains("<svg"));
    assertEquals(before, changes());

    Run.of("job", "plan", file("job"), "--tasks", 1).unknown();
    work(2).fails("round 2 has the tasks 1 to 1");
    for (int late : List.of(1, 3)) {
      Run.of("job", "work", file("job"), "--round", 1, "--task", late).unknown();
    }
    status().unsatisfiable();
    assertTrue(Run.of("job", "plan", file("job")).unknown().out().contains("nothing is open"));
  }

  @Test
  void aPlanExitsWithZeroThoughItHasAModel() throws IOException {
    plan(write(SATISFIABLE)).unknown();
    work(1).satisfies(SATISFIABLE);
    status().satisfies(SATISFIABLE);
  }

  @Test
  void listsEachModelOnce() throws IOException {
    Path formula = write("f.cnf", "p cnf 4 2\nc p show 1 2 3 0\n1 2 0\n-1 3 4 0\n");
    plan(formula, "--models", "--cubes", write("cubes", "a 1 0\na 2 3 0\n")).unknown();
    assertTrue(status().unknown().out().contains("a lower bound"));
    IntStream.rangeClosed(1, 3).forEach(task -> work(task).unknown());
    Run listed = status().says("SATISFIABLE", 10);
    assertEquals(List.of("c models: 6"), listed.lines("c models:"));
    assertEquals(
        Run.of("models", formula).lines("v").stream().sorted().toList(),
        listed.lines("v").stream().sorted().toList());
  }

  @Test
  void refusesWhatWouldLoseOrMixWork() throws IOException {
    Path formula = write(SATISFIABLE);
    status().fails("there is no job");
    Run.of("job", "run", formula).fails("plan, work or status");
    Run.of("job", "plan", formula, "-o", file("job")).fails("--tasks");
    Run.of("job", "plan", formula, "-o", folder, "--tasks", 1).fails("it holds other files");
    plan(formula, "--models", "--project", "1-3", "--cubes", write("c", "a 4 0\n"))
        .fails("count twice");
    plan(formula).unknown();
    assertTrue(plan(formula).unknown().out().contains("nothing is open"));
    plan(write("other.cnf", TINY)).fails("it holds a job already");
    Run.of("job", "plan", file("job"), "--certificate").fails("first plan");
    Run.of("check", formula, file("job")).fails("without --certificate");
    Path description = file("job/ccc.job");
    String text = Files.readString(description);
    Files.writeString(description, text.replace("goal solve", "goal count"));
    status().fails("damaged");
    Files.writeString(description, text.replace("ccc-job 1", "ccc-job 2"));
    status().fails("later version");
  }

  @Test
  void twoSplitsAreComparedWithoutRunningEither() throws IOException {
    Path formula = write(UNSATISFIABLE);
    Run.of("cube", formula, "--mode", "cc", "--depth", 3, "-o", file("cubes")).unknown();
    Run run = Run.of("predict", formula, "--estimate", "--cubes", file("cubes")).unknown();
    assertTrue(run.lines("c estimate: ").get(0).contains("of CPU time, likely"), run.out());
    assertEquals(1, run.lines("c tuned: ").size(), run.out());
    Run.of("predict", formula, "--cubes", file("cubes")).fails("--estimate");
  }

  @Test
  void cubeSaysWhenItLeavesASymmetryUnbroken() throws IOException {
    for (Formula clauses : List.of(SATISFIABLE, UNSATISFIABLE)) {
      Run run = Run.of("cube", write(clauses), "--depth", 0, "-o", file("cubes"));
      assertEquals(clauses.equals(SATISFIABLE), run.out().contains("symmetry unbroken"), run.out());
    }
  }

  @Test
  void aRefutationOfTheSimplifiedFormulaCarriesOnFromTheStepsOfSimplify() throws IOException {
    for (Formula clauses : List.of(Formulas.waerden(35, 4, 4), Formulas.commutativity(4))) {
      Path formula = write(clauses);
      Run.of(
          "simplify",
          formula,
          "-o",
          file("small"),
          "--proof",
          file("steps"),
          "--proof-format",
          "sr");
      Run.of(file("small"), "--proof", file("rest"), "--proof-format", "sr").unsatisfiable();
      Path both = write("both", Files.readString(file("steps")) + Files.readString(file("rest")));
      Run.of("check", formula, both).says("VERIFIED", 0);
    }
  }
}

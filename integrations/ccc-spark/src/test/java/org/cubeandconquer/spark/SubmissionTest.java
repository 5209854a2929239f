package org.cubeandconquer.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Suppliers;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.job.JobSetup;
import org.cubeandconquer.engine.job.JobWish;
import org.cubeandconquer.engine.job.Jobs;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SubmissionTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String... words) {
    out.getBuffer().setLength(0);
    Printer printer = new Printer(new PrintWriter(out), new PrintWriter(err));
    return new Submission(printer, () -> false).run(words);
  }

  private String file(Formula formula) throws IOException {
    StringBuilder text = new StringBuilder();
    text.append("p cnf " + formula.variables() + " " + formula.clauses() + "\n");
    for (int clause = 0; clause < formula.clauses(); clause++) {
      Arrays.stream(formula.clause(clause)).forEach(literal -> text.append(literal).append(' '));
      text.append("0\n");
    }
    return Files.writeString(folder.resolve("f.cnf"), text).toString();
  }

  @Test
  void refutesOnTheExecutors() throws IOException {
    assertEquals(20, run(file(Formulas.waerden(77, 3, 9))));
    assertTrue(
        out.toString()
            .matches(
                "c 77 variables.*\nc counting: .*\nc .*; [1-9]\\d* cubes.*\ns UNSATISFIABLE\n"),
        out::toString);
  }

  @Test
  void printsAModelOfEveryVariable() throws IOException {
    Formula formula = Formulas.waerden(96, 3, 10);
    assertEquals(10, run("-q", file(formula)));
    assertTrue(out.toString().startsWith("s SATISFIABLE\nv "), out::toString);
    int[] literals =
        Pattern.compile("-?\\d+")
            .matcher(out.toString())
            .results()
            .mapToInt(match -> Integer.parseInt(match.group()))
            .toArray();
    assertEquals(97, literals.length);
    assertEquals(0, literals[96]);
    assertTrue(formula.firstFalsified(Model.of(Arrays.copyOf(literals, 96))).isEmpty());

    assertEquals(10, run("-q", "-n", file(Formula.of(new int[] {1}))));
    assertEquals("s SATISFIABLE\n", out.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-qn", "-n -q --", "-q=true -n --verify=false", "-qn --seed -5 --time-limit=1e6"})
  void takesFlagsInTheFormsOfEarlierReleases(String flags) throws IOException {
    List<String> words = new ArrayList<>(List.of(flags.split(" ", -1)));
    words.add(file(Formula.of(new int[] {1})));
    assertEquals(10, run(words.toArray(String[]::new)), err::toString);
    assertEquals("s SATISFIABLE\n", out.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-h", "--help"})
  void helpNeedsNoFile(String flag) {
    assertEquals(0, run(flag));
    assertTrue(out.toString().contains("--time-limit=SECONDS"), out::toString);
  }

  @Test
  void saysUnknownAtTheTimeLimit() throws IOException {
    assertEquals(
        0, run("-q", "--time-limit", "0.5", file(Formulas.uniform(3, 900, 4200, new Random(1)))));
    assertEquals("s UNKNOWN\n", out.toString());
  }

  @Test
  void carriesOnFromItsJournal() throws IOException {
    String file = file(Formulas.waerden(77, 3, 9));
    String journal = folder.resolve("journal").toString();
    String[] words = {
      file,
      // A slow run would otherwise print its progress beside the error.
      "-q",
      "--journal=" + journal,
      "--set=simplifier.symmetry.enabled=false",
      "--set=conquer.spark.longest-batch=0",
      "--set=conquer.spark.conqueror=cdcl",
      "--set=conquer.spark.parts=cdcl=watched cutoff=depth",
      "--set=cutoff.depth.depth=5"
    };
    File records = new File(journal, "ccc.journal");
    Supplier<Long> checkpoint = Suppliers.memoize(() -> awaitWholeCheckpoint(records));
    Set<Cube> before = ConcurrentHashMap.newKeySet();
    WatchedCdcl.reset(
        (cube, limits) -> {
          if (before.size() >= 20) {
            var unused = checkpoint.get();
            throw new IllegalStateException("the cluster is down");
          }
          before.add(cube);
        });
    assertEquals(1, run(words));
    assertEquals(
        "ccc: error: Spark gave up a batch of cubes: the cluster is down\n", err.toString());
    Set<Cube> after = ConcurrentHashMap.newKeySet();
    WatchedCdcl.reset((cube, limits) -> after.add(cube));
    assertEquals(20, run(words), err::toString);
    before.removeAll(after);
    assertTrue(before.size() >= 4, "it solved again all but " + before);

    assertEquals(1, run(file(Formulas.waerden(78, 3, 9)), "--journal", journal));
    assertTrue(err.toString().contains(journal), err::toString);
  }

  /** Waits for two checkpoints, since the first may have begun already. Returns the length. */
  private static long awaitWholeCheckpoint(File journal) {
    for (int checkpoint = 0; checkpoint < 2; checkpoint++) {
      for (long length = journal.length(); journal.length() == length; ) {
        Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(10));
      }
    }
    return journal.length();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FILE --proof p.drat                       | --proof is not supported on Spark
          FILE --threads 2                          | --threads
          -q                                        | FILE
          missing.cnf                               | missing.cnf: cannot read: No such file
          pom.xml                                   | pom.xml: line 1
          FILE other.cnf                            | 'other.cnf' is one argument too many
          FILE --journal                            | --journal needs a value
          FILE --proof                              | --proof is not supported on Spark
          FILE --seed x                             | --seed takes a whole number
          FILE --time-limit 1m                      | 0 or more seconds
          FILE --time-limit -1                      | 0 or more seconds
          FILE --branching x                        | no branching provider called 'x'
          FILE --set x                              | KIND.NAME.OPTION=VALUE
          FILE --set conquer.spark.x=1              | has no option 'x'
          FILE --set conquer.spark.conqueror=x      | auto, cdcl or lookahead
          FILE --set conquer.spark.parts=cdcl=x     | no cdcl provider called 'x'
          FILE --set conquer.spark.parts=queue=x    | no part of the kind 'queue'
          FILE --set conquer.spark.parts=x          | takes KIND=NAME
          """)
  void refusesInOneLine(String line, String cause) {
    assertEquals(1, run(line.replace("FILE", "../../examples/waerden-4-4-34.cnf").split(" ", -1)));
    assertEquals("", out.toString());
    assertTrue(
        err.toString().matches("ccc: error: .*" + Pattern.quote(cause) + ".*\n"), err::toString);
  }

  private Jobs plan(Formula formula, boolean certificate, boolean models) throws IOException {
    Jobs job = new Jobs(folder.resolve("job"));
    JobWish wish = new JobWish(formula, certificate, models, false, null, null, null, null);
    JobSetup setup = new JobSetup(Ccc.builder().threads(1), Map.of(), null, List.of(), any -> {});
    job.plan(wish, 3, setup, "ccc", Limits.NONE, Duration.ofMinutes(1));
    return job;
  }

  @Test
  void runsAJobToItsCertificateAndMakesALostPieceAgain() throws IOException {
    Formula formula = Formulas.waerden(77, 3, 9);
    Jobs job = plan(formula, true, false);
    String name = folder.resolve("job").toString();
    assertEquals(0, run(name, "--time-limit", "0"));
    assertEquals(20, run(name));
    try (Stream<Path> files = Files.walk(folder.resolve("job/certificate/pieces"))) {
      Files.delete(files.filter(Files::isRegularFile).findAny().orElseThrow());
    }
    assertEquals(20, run(name));
    assertTrue(out.toString().contains("running 3 of 3 tasks"), out::toString);
    assertEquals(
        List.of(), job.check(Ccc.create(), formula, 1, 1, List.of(), null, Limits.NONE).faults());
    assertEquals(1, run(name, "--verify"));
    assertTrue(err.toString().contains("--verify is not for a job"), err::toString);
  }

  @Test
  void listsAJobsModels() throws IOException {
    plan(Formula.of(new int[] {1, 2}), false, true);
    assertEquals(10, run("-q", folder.resolve("job").toString()));
    assertEquals(
        List.of("c models: 3", "s SATISFIABLE", "v -1 2 0", "v 1 -2 0", "v 1 2 0"),
        out.toString().lines().sorted().toList());
  }
}

package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Carries on from jobs of version 1, and from the journals of earlier releases. The script beside
 * the jobs says how they were made; they are never made anew.
 */
class StoredJobTest extends InFolder {
  private static final Path RESOURCES = Path.of("src/test/resources");
  private static final Path UNSAT = RESOURCES.resolve("releases/unsatisfiable.cnf");

  private Path copy(String name) throws IOException {
    Path stored = RESOURCES.resolve(name);
    try (Stream<Path> all = Files.walk(stored)) {
      for (Path each : all.toList()) {
        Files.copy(each, file("copy").resolve(stored.relativize(each)).normalize());
      }
    }
    return file("copy");
  }

  private static void work(Path job, int task) {
    Run.of("job", "work", job, "--task", task, "--threads", 1).unknown();
  }

  @Test
  void aCertificateIsChecked() {
    Run.of("check", UNSAT, RESOURCES.resolve("jobs/1/certificate")).says("VERIFIED", 0);
  }

  @Test
  void aLaterReleaseRunsTheTaskThatIsOwed() throws IOException {
    Path job = copy("jobs/1/half-certified");
    assertEquals(
        List.of("c tasks owed: 2"), Run.of("job", "status", job).unknown().lines("c tasks"));
    work(job, 2);
    Run.of("job", "status", job).unsatisfiable();
    Run.of("check", UNSAT, job).says("VERIFIED", 0);
    String manifest = Files.readString(job.resolve("certificate/manifest"));
    assertTrue(manifest.contains("piece 1-1/") && manifest.contains("piece 1-2/"), manifest);
  }

  /** The formula is one clause of the variables 1 to 3, and 4 is free. */
  @Test
  void aListOfModelsIsDealtOutAgain() throws IOException {
    Path job = copy("jobs/1/half-listed");
    Run.of("job", "plan", job, "--tasks", 1).unknown();
    work(job, 1);
    Run status = Run.of("job", "status", job).says("SATISFIABLE", 10);
    assertEquals(List.of("c models: 14"), status.lines("c models:"));
    assertEquals(14, status.lines("v").size());
    assertEquals(14, status.lines("v").stream().distinct().count());
  }

  @Test
  void aModelIsKept() {
    Run status = Run.of("job", "status", RESOURCES.resolve("jobs/1/satisfied"));
    assertEquals(List.of("v 1 -2 3 0"), status.says("SATISFIABLE", 10).lines("v"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0.0", "1.1.0"})
  void anOldJournalBecomesAJobWithACertificate(String release) throws IOException {
    Path formula = RESOURCES.resolve("releases/longer.cnf");
    Path journal = copy("releases/" + release + "/unfinished");
    Path job = file("job");
    Run.of("job", "plan", formula, "-o", job, "--tasks=1", "--certificate", "--journal", journal)
        .unknown();
    work(job, 1);
    Run.of("check", formula, job).says("VERIFIED", 0);
  }
}

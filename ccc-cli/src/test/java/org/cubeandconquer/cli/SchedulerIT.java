package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ends jobs as schedulers do. */
@EnabledOnOs(OS.LINUX)
class SchedulerIT extends Installed {
  @ParameterizedTest
  @ValueSource(strings = {"TERM", "INT", "HUP", "XCPU", "USR1", "USR2", "ALRM"})
  void aSignalGivesUnknownAndSavesTheJournal(String signal) throws Exception {
    Path formula = write(ENDLESS);
    // A background job inherits signals that are ignored.
    Process process =
        builder(
                Map.of(),
                "env",
                "--default-signal",
                script(),
                formula,
                "--proof=proof",
                "--stats=stats",
                "--journal=journal")
            .start();
    try {
      while (process.isAlive() && !Files.exists(file("journal"))) {
        Thread.sleep(20);
      }
      run(Map.of(), "sh", "-c", "kill -s " + signal + " " + process.pid());
      Run run = Run.finish(process).unknown();
      assertEquals(1, run.lines("c the run was interrupted").size(), run.out());
      assertEquals(1, run.lines("c conflicts").size(), run.out());
    } finally {
      process.destroyForcibly();
    }
    assertEquals("cancelled", json(file("stats")).get("/reason"));
    assertFiles("formula.cnf", "stats", "journal");
    Run.of(formula, "--journal", file("journal"), "--time-limit=0.3").unknown();
  }

  @Test
  void aSignalEndsARaceAndItsSolver() throws Exception {
    Process process =
        builder(
                Map.of(),
                script(),
                "bench",
                write("tiny.cnf", TINY),
                "-o",
                "race",
                "--solver",
                "x=sh -c 'echo $$ >p; mv p pid; exec sleep 300'")
            .start();
    while (process.isAlive() && !Files.exists(file("pid"))) {
      Thread.sleep(20);
    }
    process.toHandle().destroy();
    assertEquals(
        new Run(143, "", "ccc: error: interrupted: the same command resumes the race\n"),
        Run.finish(process));
    assertEquals(
        Optional.empty(), ProcessHandle.of(Long.parseLong(Files.readString(file("pid")).strip())));
    assertEquals(Set.of("results.csv", "counts.csv"), Set.of(file("race").toFile().list()));
  }

  @Test
  void theSlurmExampleRequeuesAShardOnlyIfItsTimeRanOut() throws Exception {
    String job =
        Files.readAllLines(Path.of("../docs/long-runs.md")).stream()
            .dropWhile(line -> !line.equals("    #!/bin/sh"))
            .takeWhile(line -> !line.isEmpty())
            .collect(Collectors.joining("\n"));
    Path bin = Files.createDirectory(file("bin"));
    assertTrue(
        Files.writeString(bin.resolve("scontrol"), "echo \"$@\" >>asked")
            .toFile()
            .setExecutable(true));
    Files.createSymbolicLink(bin.resolve("ccc"), script());
    Map<String, String> slurm =
        Map.of(
            "PATH", bin + ":" + System.getenv("PATH"),
            "SLURM_CPUS_PER_TASK", "2",
            "SLURM_ARRAY_JOB_ID", "77",
            "SLURM_ARRAY_TASK_ID", "2");
    Files.move(write(UNSATISFIABLE), file("hard.cnf"));
    write("hard.cubes", "a 1 0\na -1 0\n");

    run(slurm, "sh", "-c", job.replaceFirst("--time-limit \\d+", "--time-limit 0")).unknown();
    assertEquals(List.of("requeue 77_2"), Files.readAllLines(file("asked")));
    Files.move(file("hard.cubes"), file("away"));
    run(slurm, "sh", "-c", job).fails("hard.cubes");
    Files.move(file("away"), file("hard.cubes"));
    run(slurm, "sh", "-c", job).unknown();
    assertEquals(List.of("requeue 77_2"), Files.readAllLines(file("asked")));
    assertEquals(
        List.of("c shards owed: 1,3-200"),
        run(slurm, "sh", "-c", "ccc merge -q shards/*").lines("c"));
  }
}

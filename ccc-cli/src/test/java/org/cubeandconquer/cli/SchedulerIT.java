package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

  /** Slurm itself is met by build/check-slurm. */
  @Test
  void aJobsScriptRequeuesATaskOnlyIfItsTimeRunsOut() throws Exception {
    Path bin = Files.createDirectory(file("bin"));
    Path scontrol = Files.writeString(bin.resolve("scontrol"), "#!/bin/sh\necho \"$@\" >>asked");
    assertTrue(scontrol.toFile().setExecutable(true));
    Map<String, String> slurm =
        Map.of(
            "PATH",
            bin + ":" + System.getenv("PATH"),
            "CCC_COMMAND",
            script().toString(),
            "SLURM_ARRAY_JOB_ID",
            "77",
            "SLURM_ARRAY_TASK_ID",
            "1");
    // The plan ends itself at the limit, and may then take as long as it needs to write the job.
    Object[] plan = {
      "job", "plan", write(ENDLESS), "-o", file("long"), "--tasks=1", "--time-limit=1"
    };
    Run.untilLate(screen -> false, plan).unknown();
    Process process = builder(slurm, "env", "--default-signal", "sh", "long/slurm.sh").start();
    try {
      while (process.isAlive() && !Files.exists(file("long/results"))) {
        Thread.sleep(20);
      }
      run(Map.of(), "sh", "-c", "kill -s USR1 " + process.pid());
      Run.finish(process).unknown();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    assertEquals(List.of("requeue 77_1"), Files.readAllLines(file("asked")));

    // A model's status would count as a failure.
    Run.of("job", "plan", write(SATISFIABLE), "-o", file("easy"), "--tasks=1").unknown();
    run(slurm, "sh", "easy/slurm.sh").says("SATISFIABLE", 0);
    assertEquals(List.of("requeue 77_1"), Files.readAllLines(file("asked")));
  }
}

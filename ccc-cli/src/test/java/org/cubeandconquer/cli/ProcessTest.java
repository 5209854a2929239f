package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What only a process of its own can show. */
class ProcessTest extends InFolder {
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void ctrlCGivesUnknownAndLeavesNoProof() throws Exception {
    // A background job inherits an ignored SIGINT, and the JVM treats SIGTERM in the same way.
    Process process = start("-Xmx200m", write(ENDLESS), "--proof", file("proof")).start();
    BufferedReader out = process.inputReader(StandardCharsets.UTF_8);
    assertTrue(out.readLine().endsWith("9000 clauses"));
    process.toHandle().destroy();
    String rest = out.lines().collect(Collectors.joining("\n"));
    Run run = new Run(process.waitFor(), rest, "").unknown();
    assertEquals(1, run.lines("c the run was interrupted").size(), rest);
    assertEquals(1, run.lines("c conflicts").size(), rest);
    assertFiles("formula.cnf");
  }

  @Test
  void runningOutOfMemorySaysHowToGiveMore() throws Exception {
    Path large = write("large.cnf", "p cnf 3 2000000\n" + "1 2 3 0\n".repeat(2_000_000));
    Run.finish(start("-Xmx16m", large, "--proof", file("proof")).start())
        .fails("out of memory", "JAVA_OPTS=-Xmx");
    assertFiles("large.cnf");
  }

  @Test
  void runningOutOfMemoryUnderALimitIsNoError() throws Exception {
    Path large = write("large.cnf", "p cnf 3 2000000\n" + "1 2 3 0\n".repeat(2_000_000));
    Object[] words = {
      large, "--memory-limit=128M", "--proof", file("proof"), "--stats", file("stats")
    };
    Run run = Run.finish(start("-Xmx16m", words).start()).unknown();
    assertEquals(1, run.lines("c the memory limit was reached").size(), run.out());
    assertEquals("memory-limit", json(file("stats")).get("/reason"));
    assertEquals("" + (128 << 20), json(file("stats")).get("/memory-limit"));
    assertFiles("large.cnf", "stats");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aTerminalGetsALiveLineThatFitsAndIsErased() throws Exception {
    Path script = Path.of("/usr/bin/script");
    assumeTrue(Files.isExecutable(script), "nothing here makes a pseudo-terminal");
    List<String> words =
        start("-Xmx200m", write(ENDLESS), "--threads=1", "--time-limit=3.5").command();
    Path job = write("job.sh", "stty cols 24 rows 9; '" + String.join("' '", words) + "'");
    ProcessBuilder terminal =
        new ProcessBuilder(Run.texts(script, "-qec", "sh '" + job + "'", "/dev/null"));
    terminal.environment().put("TERM", "xterm");
    String screen = Run.finish(terminal.start()).out();
    List<String> live =
        Pattern.compile("\033\\[\\?7l(.*?)\033")
            .matcher(screen)
            .results()
            .map(found -> found.group(1))
            .toList();
    assertFalse(live.isEmpty(), screen);
    assertTrue(live.stream().allMatch(line -> line.matches("0:0. .{1,18}")), live.toString());
    assertTrue(screen.contains("\r\033[Jc the time limit has passed"), screen);
  }

  @Test
  void aHeadersCountsAllocateNothing() throws Exception {
    Path boastful = write("boast.cnf", "p cnf 268435455 1999999999\n1 2 0\n");
    Run.finish(start("-Xmx16m", boastful, "-n", "--force").start()).says("SATISFIABLE", 10);
  }

  @Test
  void aClosedStandardOutputIsAnError() throws Exception {
    Process process = start("-Xmx64m", "-").start();
    process.getInputStream().close();
    try (OutputStream in = process.getOutputStream()) {
      in.write(TINY.getBytes(StandardCharsets.UTF_8));
    }
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    new Run(process.waitFor(), "", err).fails("standard output: cannot write");
  }
}

package org.cubeandconquer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a process of its own can show. */
class ProcessTest extends InFolder {
  @Test
  void theNextRunRemovesTheTemporaryFileOfADeadRunOnly() throws Exception {
    Object[] words = {write(ENDLESS), "--threads=1", "--proof", file("proof")};
    Path tiny = write("tiny.cnf", TINY);
    Process process = start("-Xmx200m", words).start();
    Set<Path> growing;
    try {
      assertNotNull(process.inputReader(UTF_8).readLine());
      growing = hidden();
      assertEquals(1, growing.size());
      Run.of(tiny, "--proof", file("proof")).says("SATISFIABLE", 10);
      assertEquals(growing, hidden());
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertEquals(growing, hidden());
    Run.of(tiny, "--proof", file("proof")).says("SATISFIABLE", 10);
    assertFiles("formula.cnf", "tiny.cnf");
  }

  private Set<Path> hidden() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".tmp")).collect(Collectors.toSet());
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void externalSolversEndAtTheTimeLimitAndLeaveNoFile() throws Exception {
    Run.untilLate(screen -> started().size() >= 32, externalSolvers("--time-limit=1")).unknown();
    // The command does not wait long for work that is slow to end.
    Waiting.until(() -> leftOvers().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"SIGTERM", "SIGKILL"})
  @EnabledOnOs(OS.LINUX)
  void externalSolversEndAtASignalAndLeaveNoFile(String signal) throws Exception {
    ProcessBuilder builder = start("-Xmx200m", externalSolvers("--quiet"));
    Path temporary = Files.createDirectory(file("tmp"));
    builder.environment().put("TMPDIR", temporary.toString());
    Process process = builder.start();
    Waiting.until(() -> !process.isAlive() || started().size() >= 32);
    if (signal.equals("SIGTERM")) {
      assertTrue(process.toHandle().destroy());
      Run.finish(process).unknown();
    } else {
      assertTrue(process.toHandle().destroyForcibly());
      // The JVM can do nothing, so its sweeper does all a moment later.
      Waiting.until(() -> temporary.toFile().list().length == 0);
    }
    assertArrayEquals(new String[0], temporary.toFile().list());
    assertTrue(started().stream().allMatch(line -> line.startsWith(temporary + "/")));
    Waiting.until(() -> leftOvers().isEmpty());
  }

  /** Returns a command with 64 solvers. Each has a child, and another that has left it. */
  private Object[] externalSolvers(String flag) throws IOException {
    Path solver =
        write(
            "solver.sh",
            "left=$( (setsid sleep 300 >/dev/null & echo $!) ); sleep 300 &\n"
                + ("echo $2 $$ $! $left >>'" + write("started", "") + "'; wait\n"));
    String cubes =
        IntStream.rangeClosed(1, 64).mapToObj(i -> "a " + i + " 0\n").collect(Collectors.joining());
    return new Object[] {
      "conquer",
      write(ENDLESS),
      "--cubes",
      write("cubes", cubes),
      "--threads=64",
      "--conquer=external",
      "--set=conquer.external.command=sh '" + solver + "' x",
      flag
    };
  }

  /** Returns a line for each solver that has started: its file, and its three processes. */
  private List<String> started() {
    try {
      return Files.readAllLines(file("started"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A process that is dying, or that nobody has collected, has no command. */
  private List<String> leftOvers() {
    return started().stream()
        .flatMap(line -> Stream.of(line.split(" ", -1)))
        .filter(
            word ->
                word.matches("\\d+")
                    ? ProcessHandle.of(Long.parseLong(word))
                        .flatMap(process -> process.info().command())
                        .isPresent()
                    : Files.exists(Path.of(word).getParent()))
        .toList();
  }

  @Test
  void aFileThatNeedsMuchMemoryToUnpackSaysSo() throws Exception {
    Path tiny = write("tiny.cnf", TINY);
    assertEquals(
        0,
        Run.finish(new ProcessBuilder(Run.texts(Programs.find("xz"), "-9", tiny)).start())
            .status());
    Path packed = file("tiny.cnf.xz");
    String cause = "tiny.cnf.xz: unpacking the xz data needs more memory";
    Run limited = Run.finish(start("-Xmx56m", packed, "--memory-limit=128M").start()).unknown();
    assertTrue(limited.err().contains(cause), limited.err());
    Run.finish(start("-Xmx56m", packed).start()).fails(cause);
    Run.finish(start("-Xmx56m", write(ENDLESS), "--stats", packed).start()).fails(cause);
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
    Path script = Programs.find("script");
    List<String> words = start("-Xmx200m", write(ENDLESS), "--threads=1").command();
    Path job =
        write(
            "job.sh",
            "stty cols 24 rows 9; echo $$ >pid; exec '" + String.join("' '", words) + "'");
    ProcessBuilder terminal =
        new ProcessBuilder(Run.texts(script, "-qec", "sh '" + job + "'", "/dev/null"));
    terminal.environment().put("TERM", "xterm");
    Path shown = file("screen");
    Process process = terminal.directory(folder.toFile()).redirectOutput(shown.toFile()).start();
    try {
      Waiting.until(() -> !process.isAlive() || Files.readString(shown).contains("%"));
    } finally {
      long pid = Long.parseLong(Files.readString(file("pid")).strip());
      ProcessHandle.of(pid).ifPresent(ProcessHandle::destroy);
    }
    Run.finish(process);
    String screen = Files.readString(shown);
    List<String> live =
        Pattern.compile("\033\\[\\?7l(.*?)\033")
            .matcher(screen)
            .results()
            .map(found -> found.group(1))
            .toList();
    assertFalse(live.isEmpty(), screen);
    assertTrue(
        live.stream().allMatch(line -> line.matches("(?=.{1,23}$)\\d+:\\d\\d .+")),
        live.toString());
    String rest = screen.substring(screen.lastIndexOf("\033[?7l"));
    assertTrue(rest.matches("(?s)[^\n]*\r\033\\[Jc .*s UNKNOWN.*"), screen);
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

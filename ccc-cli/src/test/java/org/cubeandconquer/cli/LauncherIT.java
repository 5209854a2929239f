package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts the launchers in the surroundings that users have. */
class LauncherIT extends Installed {
  @Test
  void runsFromAnyFolderThroughLinks() throws Exception {
    write("a tiny *.cnf", TINY);
    Files.createSymbolicLink(file("absolute"), script());
    Path link =
        Files.createSymbolicLink(
            Files.createDirectory(file("bin")).resolve("ccc"), Path.of("../absolute"));
    assertEquals(ANSWER, run(Map.of(), link, "-q", "a tiny *.cnf"));
    assertEquals(
        new Run(0, NAME.replaceFirst("-", " ") + "\n", ""), run(Map.of(), link, "--version"));
  }

  @Test
  void runsFromAReadOnlyPlaceWithNowhereToCache() throws Exception {
    List<Path> before = installed();
    setFolders("r-xr-xr-x");
    try {
      Path tiny = write("tiny.cnf", TINY);
      assertEquals(ANSWER, run(Map.of("CCC_CACHE", tiny + "/cache"), script(), "-q", tiny));
    } finally {
      setFolders("rwxr-xr-x");
    }
    assertEquals(before, installed());
  }

  @Test
  void honoursJavaHomeAndJavaOpts() throws Exception {
    Path tiny = write("tiny.cnf", TINY);
    run(Map.of("JAVA_HOME", folder.toString()), script(), tiny).fails("JAVA_HOME");
    Run run =
        run(
            Map.of("JAVA_OPTS", "-Xmx64m -XX:+UseSerialGC -XX:+PrintCommandLineFlags"),
            script(),
            "-q",
            tiny);
    assertEquals(ANSWER.out(), run.out());
    assertTrue(run.err().contains("-XX:MaxHeapSize=" + (64 << 20)), run.err());
  }

  @Test
  void sizesTheHeapFromTheMemoryLimit() throws Exception {
    Path tiny = write("tiny.cnf", TINY);
    Map<String, String> shown = Map.of("JAVA_OPTS", "-XX:+PrintCommandLineFlags");
    Run gigabyte = run(shown, script(), tiny, "--memory-limit=200M", "--memory-limit", "1GiB");
    assertTrue(gigabyte.err().contains("-XX:MaxHeapSize=" + (896 << 20)), gigabyte.err());
    assertEquals(ANSWER, run(Map.of(), script(), "-q", tiny, "--memory-limit=128m"));
    assertEquals(ANSWER, run(Map.of(), script(), "-q", tiny, "--memory-limit=999999T"));
    run(Map.of(), script(), tiny, "--memory-limit", "09G").fails("such as 800M");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-memory-limit 1G", "-memory-limit=1G", "-memory-limit1G"})
  void theMemoryLimitMayHaveOneDash(String flag) throws Exception {
    write("tiny.cnf", TINY);
    Map<String, String> shown = Map.of("JAVA_OPTS", "-XX:+PrintCommandLineFlags");
    Run run = run(shown, "sh", "-c", "exec \"$0\" -q tiny.cnf " + flag, script());
    assertEquals(ANSWER.out(), run.out());
    assertTrue(run.err().contains("-XX:MaxHeapSize=" + (896 << 20)), run.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LC_ALL=C",
        "LC_ALL=xx_XX.UTF-8",
        "LANG=xx_XX.ISO-8859-1",
        "LANG=C.UTF-8 LC_TIME=xx_XX"
      })
  void aNameNeedNotBeAsciiInAnyLocale(String locale) throws Exception {
    write("tiny.cnf", TINY);
    // The shell makes the name, since this JVM's own locale may not allow it.
    String job =
        "n=$(printf 'gr\\303\\266\\303\\237e'); cp tiny.cnf $n.cnf; unset LC_ALL LC_CTYPE LANG; "
            + ("env "
                + locale
                + " \"$0\" -q $n.cnf --stats $n.json; s=$?; rm $n.cnf $n.json; exit $s");
    assertEquals(ANSWER, run(Map.of(), "sh", "-c", job, script()));
  }

  @ParameterizedTest
  @CsvSource({
    "_JAVA_OPTIONS, -XX:+UseSerialGC",
    "JAVA_TOOL_OPTIONS, -XX:+UseG1GC",
    "JDK_JAVA_OPTIONS, -Xss1m -XX:+UseG1GC",
    "JDK_JAVA_OPTIONS, @options",
    "_JAVA_OPTIONS, -XX:+UseParallelGC"
  })
  void ourCollectorGivesWayToTheUsers(String variable, String value) throws Exception {
    write("options", "-XX:+UseSerialGC");
    Run run = run(Map.of(variable, value), script(), "-q", write("tiny.cnf", TINY));
    assertEquals(ANSWER.out(), run.out(), run.err());
  }

  @ParameterizedTest
  @CsvSource({"-v 2000000, 2", "-v 2000000, 64", "-v 1000000, 2", "-d 1000000, 2"})
  @EnabledOnOs(OS.LINUX)
  void theJvmFitsUnderUlimit(String limit, int threads) throws Exception {
    Path formula = write(UNSATISFIABLE);
    String job = "ulimit " + limit + "; exec \"$0\" \"$@\"";
    run(
            Map.of(),
            "sh",
            "-c",
            job,
            script(),
            formula,
            "--mode=ccc",
            "--threads=" + threads,
            "--memory-limit=8G",
            "--proof=p.zst")
        .unsatisfiable();
    assertFiles("formula.cnf", "p.zst");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aUlimitThatNoJvmFitsGivesOneMessage() throws Exception {
    run(Map.of(), "sh", "-c", "ulimit -v 300000; exec \"$0\" -", script())
        .fails("ulimit allows 292 MB");
  }

  /** Wine runs the script, and a Java that prints its arguments shows what it does. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void theWindowsLauncherSizesTheHeapLikewise() throws Exception {
    Path wine = Programs.find("wine");
    write("java.bat", "@echo %*\r\n");
    Map<String, String> heaps =
        Map.of(
            "--memory-limit=200M --memory-limit 1GiB", "-Xmx896m",
            "--memory-limit 128m", "-Xmx56m",
            "-memory-limit 1G", "-Xmx896m",
            "-memory-limit1G", "-Xmx896m",
            "--memory-limit=1T", "-Xmx982976m",
            "--memory-limit=999999T", "",
            "--memory-limit 09G", "",
            "--memory-limit 1.5G", "",
            "--threads 2", "");
    Map<String, String> variables =
        Map.of(
            "HOME", folder.toString(),
            "WINEPREFIX", file("wine").toString(),
            "WINEDEBUG", "-all",
            "WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe=",
            "_JAVA_OPTIONS", "-XX:+UseG1GC");
    run(Map.of(), "cp", home().resolve("bin/ccc.cmd"), ".");
    try {
      for (Map.Entry<String, String> heap : heaps.entrySet()) {
        ProcessBuilder builder = builder(variables, wine, "cmd", "/c", "ccc.cmd", "f.cnf");
        builder.command().addAll(List.of(heap.getKey().split(" ")));
        builder.environment().keySet().removeAll(List.of("JAVA_HOME", "DISPLAY"));
        builder.redirectOutput(file("out").toFile()).redirectError(file("err").toFile());
        Run.finish(builder.start());
        String line = Files.readString(file("out")).strip();
        assertEquals(
            ("-XX:-UseParallelGC " + heap.getValue()).strip(),
            line.replaceFirst("^\".*?options\" (.*?) +-cp .*", "$1"),
            heap.getKey());
        assertTrue(line.endsWith("Main f.cnf " + heap.getKey()), line);
      }
    } finally {
      run(variables, Programs.find("wineserver"), "--wait");
    }
  }

  private static void setFolders(String permissions) throws IOException {
    for (Path path : installed()) {
      if (Files.isDirectory(path)) {
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
      }
    }
  }

  private static List<Path> installed() throws IOException {
    try (Stream<Path> files = Files.walk(home())) {
      return files.sorted().toList();
    }
  }
}

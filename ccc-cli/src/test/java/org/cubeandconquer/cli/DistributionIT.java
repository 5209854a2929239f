package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the archive to a path with spaces, and uses it as its manual says. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT extends InFolder {
  private static final String NAME = "ccc-" + System.getProperty("ccc.version");
  private static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));
  private static final Run ANSWER = new Run(10, "s SATISFIABLE\nv 1 -2 3 0\n", "");

  @TempDir static Path shared;

  @BeforeAll
  static void unpack() throws Exception {
    Path place = Files.createDirectory(home().getParent());
    ProcessBuilder tar =
        new ProcessBuilder(Run.texts("tar", "-xzf", archive(".tar.gz"), "-C", place));
    assertEquals(new Run(0, "", ""), Run.finish(tar.start()));
  }

  @Test
  void bothArchivesHaveOneTopFolderWithTheSameFiles() throws IOException {
    Set<String> unpacked;
    try (Stream<Path> files = Files.walk(home().getParent())) {
      unpacked =
          files
              .filter(Files::isRegularFile)
              .map(file -> home().getParent().relativize(file).toString())
              .collect(Collectors.toSet());
    }
    try (ZipFile zip = new ZipFile(archive(".zip").toFile())) {
      assertEquals(
          unpacked,
          zip.stream()
              .filter(entry -> !entry.isDirectory())
              .map(ZipEntry::getName)
              .collect(Collectors.toSet()));
    }
    assertTrue(unpacked.stream().allMatch(name -> name.startsWith(NAME + "/")));
    assertTrue(Files.isDirectory(home().resolve("plugins")));
    assertTrue(Files.readString(home().resolve("bin/ccc.cmd")).startsWith("@echo off\r\n"));
    assertTrue(
        Files.readString(home().resolve("share/man/man1/ccc.1")).contains("\\-\\-time\\-limit"));
  }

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
    assertEquals(
        ANSWER.out(), run(Map.of("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC"), script(), "-q", tiny).out());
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

  @Test
  void startsFromSharedClassData() throws Exception {
    // Java 17 shares no class whose path has a space.
    run(Map.of(), "cp", "-R", home(), "plain");
    Map<String, String> variables =
        Map.of("JAVA_OPTS", "-Xlog:class+load:file=loaded", "CCC_CACHE", file("cache").toString());
    Path tiny = write("tiny.cnf", TINY);
    assertEquals(ANSWER, run(variables, file("plain/bin/ccc"), "-q", tiny, "--time-limit=100"));
    assertFalse(Files.exists(file("cache")));
    assertEquals(ANSWER, run(variables, file("plain/bin/ccc"), "-q", tiny));
    assertTrue(Files.readString(file("loaded")).contains("engine.Ccc source: shared objects file"));
  }

  @Test
  void theExamplesHaveTheAnswersThatTheyState() throws Exception {
    try (Stream<Path> files = Files.list(home().resolve("examples"))) {
      List<Path> examples = files.filter(Files::isRegularFile).toList();
      assertFalse(examples.isEmpty());
      for (Path example : examples) {
        boolean refutable = Files.readString(example).contains("unsatisfiable");
        assertEquals(refutable ? 20 : 10, run(Map.of(), script(), example).status(), "" + example);
      }
    }
  }

  @Test
  void completionOffersCommandsAndFlags() throws Exception {
    String ask =
        "source \"$0\"; COMP_WORDS=(ccc \"$@\"); COMP_CWORD=$#; COMP_LINE=\"ccc $*\"; _complete_ccc;"
            + " echo \"${COMPREPLY[@]}\"";
    Path completion = home().resolve("share/bash-completion/completions/ccc");
    assertEquals("conquer\n", run(Map.of(), "bash", "-c", ask, completion, "con").out());
    assertEquals("--depth\n", run(Map.of(), "bash", "-c", ask, completion, "cube", "--de").out());
  }

  @Test
  void theModulePathHasTheSameProvidersAndAnswers() throws Exception {
    Run listing = modular("plugins");
    assertEquals(0, listing.status(), listing.err());
    assertEquals(run(Map.of(), script(), "plugins"), listing);
    Path formula = write(UNSATISFIABLE);
    modular(formula, "--mode=ccc", "--threads=2", "--proof=proof.bz2", "--stats=stats.xz")
        .unsatisfiable();
    modular("check", formula, "proof.bz2").says("VERIFIED", 0);
    assertEquals(run(Map.of(), script(), "--help"), modular("--help"));
  }

  @Test
  void aModularPluginLoadsOnEitherPath() throws Exception {
    new PluginJars(folder).modular("mine.jar", PluginJars.cutoff("Mine", "mine", "return true;"));
    Object[] words = {
      write(UNSATISFIABLE), "--plugins", "plugins", "--mode", "cc", "--cutoff", "mine"
    };
    modular(words).unsatisfiable();
    run(Map.of(), Stream.concat(Stream.of(script()), Arrays.stream(words)).toArray())
        .unsatisfiable();
  }

  private Run modular(Object... words) throws Exception {
    Stream<Object> java =
        Stream.of(
            JAVA_HOME.resolve("bin/java"),
            "-XX:TieredStopAtLevel=1",
            "-p",
            home().resolve("lib"),
            "-m",
            "org.cubeandconquer.cli/" + Main.class.getName());
    return run(Map.of(), Stream.concat(java, Arrays.stream(words)).toArray());
  }

  private Run run(Map<String, String> variables, Object... command) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(Run.texts(command)).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.contains("JAVA"));
    builder.environment().put("JAVA_HOME", JAVA_HOME.toString());
    builder.environment().put("CCC_CACHE", shared.resolve("the cache").toString());
    builder.environment().putAll(variables);
    return Run.finish(builder.start());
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

  private static Path archive(String suffix) {
    return Path.of("target", NAME + suffix).toAbsolutePath();
  }

  private static Path home() {
    return shared.resolve("with some spaces").resolve(NAME);
  }

  private static Path script() {
    return home().resolve("bin/ccc");
  }
}

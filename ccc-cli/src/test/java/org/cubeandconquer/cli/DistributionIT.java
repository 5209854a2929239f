package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Uses the archive as its manual says. */
class DistributionIT extends Installed {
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
  void theLibrariesComeWithSourcesAndJavadoc() throws IOException {
    String version = System.getProperty("ccc.version");
    try (var jars = Files.newDirectoryStream(home().resolve("lib"), "ccc-*.jar")) {
      for (Path jar : jars) {
        String sources = jar.getFileName().toString().replace(".jar", "-sources.jar");
        assertTrue(
            sources.startsWith("ccc-cli") || Files.exists(home().resolve("sources/" + sources)),
            sources);
      }
    }
    for (String module : List.of("api", "engine", "logic", "optimize", "testkit")) {
      Path jar = home().resolve("javadoc/ccc-" + module + "-" + version + "-javadoc.jar");
      try (ZipFile pages = new ZipFile(jar.toFile())) {
        assertTrue(pages.stream().anyMatch(entry -> entry.getName().equals("index.html")));
      }
    }
    assertTrue(Files.exists(home().resolve("alloy/ccc-alloy-" + version + ".jar")));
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
}

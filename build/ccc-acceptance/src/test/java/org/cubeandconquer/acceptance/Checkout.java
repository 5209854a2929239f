package org.cubeandconquer.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Where the things under test are. */
final class Checkout {
  static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  static final String VERSION = System.getProperty("ccc.version");
  static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));
  private static final Path REASONING = ROOT.resolve("reasoning");

  private Checkout() {}

  static List<Path> classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        .toList();
  }

  /** Returns the entries of the class path whose names match a regular expression. */
  static List<Path> jars(String names) {
    return classPath().stream().filter(jar -> jar.getFileName().toString().matches(names)).toList();
  }

  /** Returns the modules that an embedder may depend on: the modular ones, less the command. */
  static List<String> libraries() throws IOException {
    try (Stream<Path> top = Files.list(ROOT);
        Stream<Path> reasoning = Files.list(REASONING)) {
      return Stream.concat(top, reasoning)
          .filter(folder -> Files.exists(folder.resolve("src/main/java/module-info.java")))
          .map(folder -> folder.getFileName().toString())
          .filter(name -> !name.equals("ccc-cli"))
          .sorted()
          .toList();
    }
  }

  static Path folder(String module) {
    return (Files.exists(ROOT.resolve(module)) ? ROOT : REASONING).resolve(module);
  }

  static Path jar(String module, String suffix) {
    return folder(module).resolve("target").resolve(module + "-" + VERSION + suffix + ".jar");
  }

  /** Runs a command that must succeed, and returns all that it printed. */
  static String run(ProcessBuilder command) throws IOException, InterruptedException {
    Path log = Files.createTempFile(command.directory().toPath(), "output", ".txt");
    Process process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertTrue(process.waitFor(3, TimeUnit.MINUTES), command.command() + " did not end");
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    String output = Files.readString(log);
    assertEquals(0, process.exitValue(), output);
    return output;
  }
}

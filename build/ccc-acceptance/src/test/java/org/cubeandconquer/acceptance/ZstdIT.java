package org.cubeandconquer.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a program that reads formulas, with zstd's library and without, and with no flag for it. */
class ZstdIT {
  private static final String ENGINE = "(guava|failureaccess|ccc-(api|engine|predictor))-.*";
  private static final String FILES = "(ccc-icnf|xz|commons-(compress|io|codec|lang3))-.*";
  private static final String ZSTD = "zstd-jni-.*";

  private static final String READ = "plain.cnf has 1 clause\npacked.cnf.zst has 1 clause\n";
  private static final String REFUSED =
      """
      plain.cnf has 1 clause
      zstd needs the library com.github.luben:zstd-jni, which this program leaves out: \
      add it, or use another compression
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void writeTheProgramAndItsFiles() throws IOException {
    Files.writeString(folder.resolve("plain.cnf"), "1 2 0\n");
    // By RFC 8878: a frame whose one block holds the same six bytes as they are.
    Files.write(
        folder.resolve("packed.cnf.zst"),
        HexFormat.of().parseHex("28b52ffd0000" + "310000" + "31203220300a"));
    Path module =
        Files.writeString(
            folder.resolve("module-info.java"),
            "module reader { requires org.cubeandconquer.engine; }");
    Path main =
        Files.writeString(
            folder.resolve("Main.java"),
            """
            package reader;

            public class Main {
              public static void main(String[] files) {
                for (String file : files) {
                  try {
                    var ccc = org.cubeandconquer.engine.Ccc.create();
                    int clauses = ccc.read(java.nio.file.Path.of(file)).clauses();
                    System.out.println(file + " has " + clauses + " clause");
                  } catch (java.io.IOException e) {
                    System.out.println(e.getMessage());
                  }
                }
              }
            }
            """);
    String[] words = {"-p", path(ENGINE), "-d", folder + "/classes", "" + module, "" + main};
    assertEquals(
        0, ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, words));
  }

  @Test
  void itIsReadOnTheClassPath() throws Exception {
    assertEquals(READ, java("-cp", path(ENGINE, FILES, ZSTD), "reader.Main"));
  }

  @Test
  void itIsReadOnTheModulePath() throws Exception {
    assertEquals(READ, java("-p", path(ENGINE, FILES, ZSTD), "-m", "reader/reader.Main"));
  }

  @Test
  void aPlainProgramMayLeaveItOut() throws Exception {
    assertEquals(REFUSED, java("-cp", path(ENGINE, FILES), "reader.Main"));
  }

  @Test
  void aModularProgramMayLeaveItOutWithTheFormatsOnTheClassPath() throws Exception {
    assertEquals(REFUSED, java("-p", path(ENGINE), "-cp", path(FILES), "-m", "reader/reader.Main"));
  }

  private static String path(String... names) {
    return Checkout.jars(String.join("|", names)).stream()
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator, "", File.pathSeparator + "classes"));
  }

  private static String java(String... words) throws Exception {
    ProcessBuilder command = new ProcessBuilder(Checkout.JAVA_HOME.resolve("bin/java").toString());
    command.command().addAll(List.of(words));
    command.command().addAll(List.of("plain.cnf", "packed.cnf.zst"));
    return Checkout.run(command.directory(folder.toFile())).replace("\r", "");
  }
}

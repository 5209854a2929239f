package org.cubeandconquer.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The class data that the launcher makes at its first start. */
class ClassDataIT extends Installed {
  private static final String SHARED = "engine.Ccc source: shared objects file";

  @Test
  void classDataIsSharedWhateverTheMachineAndTheHeap() throws Exception {
    run(Map.of(), "cp", "-Rp", home(), "large");
    Files.writeString(file("large/lib/jvm.options"), "-XX:MaxRAM=256g\n", APPEND);
    Path tiny = write("tiny.cnf", TINY);
    for (List<String> heap :
        List.of(
            List.of("", "-q"),
            List.of("", "--memory-limit=1G"),
            List.of("-XX:MaxRAM=8g", "-q"),
            List.of("-Xmx1g", "-q"),
            List.of("-Xmx40g", "--memory-limit=1G"))) {
      Map<String, String> variables =
          Map.of(
              "JAVA_OPTS",
              "-Xlog:class+load:file=loaded " + heap.get(0),
              "CCC_CACHE",
              file("cache").toString());
      assertEquals(ANSWER, run(variables, file("large/bin/ccc"), "-q", tiny, heap.get(1)));
      assertTrue(Files.readString(file("loaded")).contains(SHARED), heap.toString());
    }
  }

  @Test
  void aRaceWithATimeLimitTimesRunsThatHaveClassData() throws Exception {
    run(Map.of(), "cp", "-Rp", home(), "fresh");
    // Each JVM starts the log anew, and the race's one run is the last to start.
    Map<String, String> variables =
        Map.of("JAVA_OPTS", "-Xlog:class+load:file=loaded", "CCC_CACHE", file("cache").toString());
    Path tiny = write("tiny.cnf", TINY);
    run(
        variables,
        file("fresh/bin/ccc"),
        "bench",
        tiny,
        "-o",
        "race",
        "--solver=a=ccc",
        "--time-limit=100");
    assertTrue(Files.readString(file("loaded")).contains(SHARED));
  }

  @Test
  void eachUserAndInstallationHasClassDataOfItsOwn() throws Exception {
    // Java 17 shares no class whose path has a space.
    run(Map.of(), "cp", "-Rp", home(), "first");
    run(Map.of(), "cp", "-Rp", home(), "second");
    Map<String, String> variables =
        Map.of(
            "JAVA_OPTS", "-Xlog:class+load:file=loaded",
            "CCC_CACHE", file("cache").toString(),
            "_JAVA_OPTIONS", "-XX:+UseSerialGC");
    Path tiny = write("tiny.cnf", TINY);
    assertEquals(
        ANSWER.out(), run(variables, file("first/bin/ccc"), "-q", tiny, "--time-limit=100").out());
    assertFalse(Files.exists(file("cache")));
    for (String installation : List.of("first", "second")) {
      assertEquals(ANSWER.out(), run(variables, file(installation + "/bin/ccc"), "-q", tiny).out());
      assertTrue(Files.readString(file("loaded")).contains(SHARED), installation);
    }
    run(variables, file("first/bin/ccc"), tiny, "--time-limit=100");
    assertTrue(Files.readString(file("loaded")).contains(SHARED));

    // Another user, as far as the launcher can tell.
    assertTrue(
        Files.writeString(Files.createDirectory(file("bin")).resolve("id"), "echo 54321")
            .toFile()
            .setExecutable(true));
    Map<String, String> other = new HashMap<>(variables);
    other.put("PATH", file("bin") + ":" + System.getenv("PATH"));
    run(other, file("first/bin/ccc"), tiny, "--time-limit=100").says("SATISFIABLE", 10);
    assertFalse(Files.readString(file("loaded")).contains(SHARED));
  }
}

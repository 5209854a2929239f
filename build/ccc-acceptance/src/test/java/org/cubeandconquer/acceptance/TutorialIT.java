package org.cubeandconquer.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Types the commands of the manual's pages in an empty folder, with nothing but the archive. */
@DisabledOnOs(OS.WINDOWS)
class TutorialIT {
  private static final String NAME = "ccc-" + Checkout.VERSION;

  /** All pages share the archive, since its first start takes seconds to make class data. */
  @TempDir static Path downloads;

  @TempDir Path folder;

  @BeforeAll
  static void unpack() throws Exception {
    Path archive = Checkout.ROOT.resolve("ccc-cli/target/" + NAME + ".tar.gz");
    Checkout.run(
        new ProcessBuilder("tar", "-xzf", archive.toString()).directory(downloads.toFile()));
  }

  @Test
  void theTutorialEndsInACertificateThatHolds() throws Exception {
    assertTrue(follow("tutorial.md").endsWith("s VERIFIED\ns VERIFIED\n"));
  }

  @Test
  void theCombinationsPrintWhatTheirPageSays() throws Exception {
    assertTrue(follow("combinations.md").contains("c models: 12346\nc models: 12346"));
  }

  @Test
  void theCountsAreThoseOfTheirPage() throws Exception {
    assertTrue(follow("counting.md").contains("c s exact arb int 3\nc s exact arb int 3"));
  }

  @Test
  void theOptimaAreThoseOfTheirPage() throws Exception {
    assertTrue(follow("optimization.md").contains("o 5\no 5"));
  }

  /** Types a page's commands. One that ends in a comment must print the comment's words. */
  private String follow(String page) throws Exception {
    StringBuilder script = new StringBuilder("PATH=\"$CCC/bin:$PATH\"\n");
    for (Block block : Block.of(downloads.resolve(NAME).resolve("docs").resolve(page))) {
      if (!block.isJava()) {
        script.append(
            block.text().replaceAll("(?m)^(.*?) +# (.*)$", "echo '$2'; $1 | grep -Fx '$2'"));
        script.append('\n');
      }
    }
    return type(script.toString());
  }

  @Test
  void aNewUserWritesTestsAndComparesACutoff() throws Exception {

    List<String> outputs = new ArrayList<>();
    for (Block block : Block.of(downloads.resolve(NAME).resolve("docs/plugins.md"))) {
      if (block.isJava()) {
        Files.writeString(folder.resolve(block.fileName().orElseThrow()), block.text());
      } else {
        outputs.add(type(block.text()));
      }
    }

    assertTrue(outputs.get(0).contains("cutoff.mine.implied"), outputs.get(0));
    assertTrue(outputs.get(1).contains(" 3 tests successful"), outputs.get(1));
    List<String> runs = Files.readAllLines(folder.resolve("race/results.csv"));
    assertEquals(
        2,
        runs.stream().filter(run -> run.contains("--cutoff mine") && run.contains("SAT,")).count(),
        runs.toString());
    assertTrue(outputs.get(3).contains(" 4 tests successful"), outputs.get(3));
    assertTrue(outputs.get(3).contains(",split.in-order.named,7"), outputs.get(3));
  }

  private String type(String commands) throws Exception {
    ProcessBuilder shell = new ProcessBuilder("sh", "-ec", commands).directory(folder.toFile());
    Map<String, String> variables = shell.environment();
    variables.put("CCC", downloads.resolve(NAME).toString());
    variables.put("CCC_CACHE", downloads.resolve("cache").toString());
    variables.put("PATH", Checkout.JAVA_HOME.resolve("bin") + ":" + variables.get("PATH"));
    return Checkout.run(shell);
  }
}

package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.cli.syntax.Syntax;
import org.cubeandconquer.cli.syntax.Verb;
import org.cubeandconquer.engine.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest extends InFolder {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve                           | FILE is missing
          check FILE                      | PROOF is missing
          cube FILE                       | -o is missing
          FILE OUT OUT                    | one argument too many
          FILE OUT --proof OUT            | one argument too many
          FILE FILE                       | an input of the command
          FILE --proof OUT.zip            | use one of .bz2
          FILE --force=yes                | no flag here
          \ufffd.cnf                      | locale's encoding
          slove FILE                      | is none of the commands
          FILE --thread 2                 | try --threads
          FILE --depth 2                  | see 'ccc solve --help'
          FILE --threads                  | --threads
          FILE --threads 0                | from 1 to 4096
          FILE --threads 4097             | from 1 to 4096
          FILE --time-limit 1m            | a number of seconds
          FILE --time-limit -1            | a number of seconds
          FILE --memory-limit 4096        | such as 800M or 16G
          FILE --memory-limit 1.5G        | a whole number
          FILE --memory-limit 127M        | at least 128M
          merge                           | DIR is missing
          FILE --journal=                 | a journal is a folder
          conquer FILE --shard 1/2        | needs --journal
          conquer FILE --shard 2          | such as 3/64
          conquer FILE --shard 0/2        | I from 1 to N
          conquer FILE --shard 3/2        | I from 1 to N
          FILE --mode fast                | one of auto, cdcl, lookahead, cc, ccc-inf, ccc
          cube FILE -o OUT --mode cdcl    | one of ccc, cc
          cube FILE -o OUT --split-vars 4 | 1 to 3
          cube FILE -o OUT --split-vars x | such as 1-100,205
          FILE --cutoff deep              | depth
          FILE --set depth                | KIND.NAME.OPTION=VALUE
          FILE --set cutoff.depth.x=1     | has no option 'x'
          FILE --set cutoff.depth.depth=x | a whole number
          """)
  void aWrongLineGivesOneMessage(String line, String cause) throws IOException {
    Map<String, Object> paths = Map.of("FILE", write("tiny.cnf", TINY), "OUT", file("out"));
    Run.of(Arrays.stream(line.split(" ")).map(word -> paths.getOrDefault(word, word)).toArray())
        .fails(cause);
    assertFiles("tiny.cnf");
  }

  @Test
  void helpLeavesOutTheFlagsThatDoNotMatterAndTheyAreStillAccepted() {
    Run help = Run.of("extend", "--restart", "luby", "--help");
    assertEquals(
        List.of("--help", "--version", "--time-limit", "--quiet", "--no-model"),
        Pattern.compile("--[a-z-]+").matcher(help.out()).results().map(m -> m.group()).toList());
  }

  @Test
  void aCandidateMayLookLikeAFlagOfTheCommand() {
    List<String> words = List.of("--candidate", "--split=x", "FILE", "--candidate=--cutoff y");
    assertEquals(
        List.of("--split=x", "--cutoff y"),
        Syntax.parse(words, () -> false).values().get(Flag.CANDIDATE));
  }

  @Test
  void helpListsEveryCommandAndEachHasItsOwn() {
    Run general = Run.of("--help");
    assertEquals(0, general.status());
    for (Verb verb : Verb.values()) {
      assertEquals(1, general.lines("  " + verb + " ").size(), general.out());
      Run own = Run.of((Object[]) (verb + " -h").split(" "));
      assertEquals(0, own.status());
      assertTrue(own.out().startsWith("Usage: ccc "), own.out());
    }
    assertEquals(new Run(1, "", general.out()), Run.of());
  }

  @Test
  void flagsComeInAnyPlaceAndForm() throws IOException {
    Path tiny = write("tiny.cnf", TINY);
    Path stats = file("\"stats\"");
    Run.of(
            "-qn",
            "--seed",
            1,
            "--seed",
            -5,
            "simplify",
            "-o" + file("small"),
            "--stats=" + stats,
            "--",
            tiny)
        .says("SATISFIABLE", 10);
    assertEquals("-5", json(stats).get("/seed"));
    assertFiles("tiny.cnf", "small", "\"stats\"");
    Run.of("--", "cube").fails("cube: cannot read");
    Run.of("--cutoff", "cube", tiny).fails("'cube'", "depth");
  }

  @Test
  void versionIsOneLine() {
    assertEquals(new Run(0, "ccc " + Cli.version() + "\n", ""), Run.of("--version"));
  }

  @Test
  void everyDefaultThatPluginsListsCanBeSet() throws IOException {
    List<Object> words = new ArrayList<>(List.of(write("tiny.cnf", TINY)));
    Run listing = Run.of("plugins");
    for (String line : listing.lines("      --set ")) {
      words.addAll(
          List.of("--set", line.substring("      --set ".length(), line.lastIndexOf("  ("))));
    }
    assertTrue(words.size() > 10, listing.out());
    Run.of(words.toArray()).says("SATISFIABLE", 10);
    assertEquals(
        Kind.all().stream().filter(kind -> kind != Kind.THEORY).count(),
        listing.out().lines().filter(line -> line.contains("  (default")).count());
  }

  @Test
  void theManualNamesEveryCommandAndFlag() throws IOException {
    String manual =
        Files.readString(Path.of("../docs/command-line.md"))
            + Files.readString(Path.of("../docs/benchmarking.md"));
    for (Verb verb : Verb.values()) {
      assertTrue(manual.contains("ccc " + verb), verb.toString());
    }
    for (Flag flag : Flag.values()) {
      assertTrue(manual.contains("`" + flag), flag.toString());
    }
  }
}

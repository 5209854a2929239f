package org.cubeandconquer.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.spi.Provider;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.cli.syntax.Verb;
import org.cubeandconquer.engine.Kind;
import org.cubeandconquer.engine.Providers;
import org.junit.jupiter.api.Test;

/**
 * Holds what users may rely on against the listings in build/surface/. With -Dccc.surface=add it
 * adds what is new. It never removes a line, so a removal fails until somebody edits the listing.
 */
class SurfaceIT {
  @Test
  void theExportedApiIsAsListed() throws Exception {
    assertListed("api.txt", ExportedApi.lines());
  }

  @Test
  void theProvidersAndTheirOptionsAreAsListed() throws IOException {
    SortedSet<String> lines = new TreeSet<>();
    Providers providers = Providers.load();
    for (Kind<?> kind : Kind.all()) {
      for (Provider provider : providers.all(kind)) {
        if (provider.getClass().getName().startsWith("org.cubeandconquer.")) {
          String name = kind + "." + provider.name();
          lines.add(name);
          provider.abilities().forEach(ability -> lines.add(name + " can " + ability));
          for (Option<?> option : provider.options()) {
            String range =
                option.min().isEmpty()
                    ? ""
                    : " " + option.min().get() + " to " + option.max().get();
            lines.add(name + "." + option.name() + " " + option.type().getSimpleName() + range);
          }
        }
      }
    }
    assertListed("providers.txt", lines);
  }

  /** Help leaves out some flags that a command accepts, so this asks the parser's own table. */
  @Test
  void theCommandsAndTheirFlagsAreAsListed() throws IOException {
    SortedSet<String> lines = new TreeSet<>();
    for (Verb verb : Verb.values()) {
      lines.add("ccc " + verb);
      for (Flag flag : verb.flags()) {
        flag.spellings().forEach(spelling -> lines.add("ccc " + verb + " " + spelling));
      }
    }
    assertListed("commands.txt", lines);
  }

  private static void assertListed(String name, SortedSet<String> found) throws IOException {
    Path file = Checkout.ROOT.resolve("build/surface").resolve(name);
    SortedSet<String> listed = new TreeSet<>(Files.readAllLines(file));
    if ("add".equals(System.getProperty("ccc.surface"))) {
      listed.addAll(found);
      Files.writeString(file, String.join("\n", listed) + "\n");
    }
    assertEquals(List.of(), without(listed, found), "gone, which breaks users' programs");
    assertEquals(
        List.of(), without(found, listed), "new; if that is meant, run with -Dccc.surface=add");
  }

  private static List<String> without(Set<String> lines, Set<String> others) {
    return lines.stream().filter(line -> !others.contains(line)).toList();
  }
}

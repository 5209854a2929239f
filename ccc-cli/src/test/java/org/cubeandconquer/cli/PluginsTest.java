package org.cubeandconquer.cli;

import static org.cubeandconquer.cli.PluginJars.CUTOFFS;
import static org.cubeandconquer.cli.PluginJars.bytes;
import static org.cubeandconquer.cli.PluginJars.cutoff;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cubeandconquer.api.spi.ProofFormat;
import org.cubeandconquer.cli.PluginJars.Source;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginsTest extends InFolder {
  private static final Source MINE =
      cutoff("Mine", "mine", "return node.decisions() >= context.get(LIMIT);");
  private static final Source NEEDY = cutoff("Needy", "needy", "return lib.Library.yes();");
  private static final Source LIBRARY =
      new Source(
          "lib.Library",
          "package lib; public class Library { public static boolean yes() { return true; } }");

  private PluginJars jars;

  @BeforeEach
  void prepare() {
    jars = new PluginJars(folder);
  }

  private Run list() {
    return Run.of("plugins", "--plugins", file("plugins"));
  }

  private Run solveWith(String cutoff) throws IOException {
    return Run.of(
        write(UNSATISFIABLE), "--plugins", file("plugins"), "--mode", "cc", "--cutoff", cutoff);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPlainOrModularJarIsListedAndUsed(boolean modular) throws IOException {
    if (modular) {
      jars.modular("my cutoff+1.jar", MINE);
    } else {
      jars.plain("my cutoff+1.jar", MINE);
    }
    Run listing = list();
    assertEquals(List.of("  mine  (from my cutoff+1.jar)"), listing.lines("  mine"), listing.err());
    assertTrue(listing.out().contains("--set cutoff.mine.limit=2  (0 to 9)"));
    Run.of(
            "cube",
            write(UNSATISFIABLE),
            "-o",
            file("cubes"),
            "--cubes-only",
            "--mode=cc",
            "--plugins",
            file("plugins"),
            "--cutoff=mine",
            "--set=cutoff.mine.limit=3")
        .unknown();
    assertEquals(8, Files.readAllLines(file("cubes")).size());
    solveWith("mien").fails("'mien'", "depth, ", "mine");
    assertEquals(List.of(), Run.of("plugins").lines("  mine"));
  }

  @Test
  void aLibraryMayLieBesideItsUser() throws IOException {
    Map<String, byte[]> entries = jars.entries(NEEDY, LIBRARY);
    jars.pack("library.jar", Map.of("lib/Library.class", entries.remove("lib/Library.class")));
    jars.pack("needy.jar", entries);
    solveWith("needy").unsatisfiable();
  }

  @Test
  void nothingIsLoadedFromAnotherFolder() throws IOException {
    Map<String, byte[]> entries = jars.entries(NEEDY, LIBRARY);
    jars.pack("../library.jar", Map.of("lib/Library.class", entries.remove("lib/Library.class")));
    entries.put(
        "META-INF/MANIFEST.MF", bytes("Manifest-Version: 1.0\nClass-Path: ../library.jar\n"));
    jars.pack("needy.jar", entries);
    solveWith("needy").fails("plugin lab.Needy failed", "lib/Library");
    Files.createDirectory(file("plugins/old"));
    jars.plain("old/mine.jar", MINE);
    assertEquals(List.of(), list().lines("  mine"));
  }

  @Test
  void aPluginKeepsItsOwnReleaseOfALibraryAndItsResources() throws IOException {
    Source ownLibrary =
        new Source(
            "org.apache.commons.cli.Util",
            "package org.apache.commons.cli; public class Util { public static boolean own; }");
    String rule =
        "return org.apache.commons.cli.Util.own || Own.class.getResource(\"a b\").getPath().isEmpty();";
    Map<String, byte[]> entries = jars.entries(cutoff("Own", "own", rule), ownLibrary);
    entries.put("lab/a b", bytes("data"));
    jars.pack("own.jar", entries);
    solveWith("own").unsatisfiable();
  }

  @Test
  void twoProvidersOfOneNameAreRefused() throws IOException {
    jars.plain("first.jar", MINE);
    jars.plain("second.jar", cutoff("Other", "mine", "return true;"));
    list().fails("'mine'", "first.jar", "second.jar");
    jars.plain("second.jar", MINE);
    list().fails("lab.Mine", "first.jar", "second.jar");
    jars.plain("second.jar", cutoff("Other", "depth", "return true;"));
    Run.of(write("tiny.cnf", TINY), "--plugins", file("plugins"))
        .fails("'depth'", "second.jar", "ccc-lookahead");
  }

  /** Release 1.1.0 had no format of that name. */
  @Test
  void aPluginKeepsANameThatWasFreeWhenItWasWritten() throws IOException {
    Source format =
        new Source(
            "lab.Lrat",
            """
            package lab;
            import org.cubeandconquer.api.spi.*;
            public class Lrat implements ProofFormat {
              public String name() { return "lrat"; }
              public Writer write(java.io.OutputStream out, Context context) { return null; }
            }
            """);
    Map<String, byte[]> entries = jars.entries(format);
    entries.put(
        "META-INF/services/" + ProofFormat.class.getName(), entries.remove(PluginJars.CUTOFFS));
    jars.pack("mine.jar", entries);
    Run listing = list();
    assertEquals(List.of("  lrat  (from mine.jar)"), listing.lines("  lrat"), listing.err());
  }

  @Test
  void aBrokenJarIsNamed() throws IOException {
    Map<String, byte[]> entries = jars.entries(MINE);
    jars.pack("bad.jar", entries);
    byte[] whole = Files.readAllBytes(file("plugins/bad.jar"));
    Files.write(file("plugins/bad.jar"), Arrays.copyOf(whole, whole.length / 2));
    list().fails("bad.jar: the jar is broken");
    entries.compute("lab/Mine.class", (name, code) -> Arrays.copyOf(code, 100));
    jars.pack("bad.jar", entries);
    list().fails("bad.jar: the jar is broken", "lab/Mine.class");
  }

  @Test
  void aWrongDeclarationIsExplained() throws IOException {
    Map<String, byte[]> entries = jars.entries(MINE, LIBRARY);
    entries.put(CUTOFFS, bytes("lab.Mien"));
    jars.pack("bad.jar", entries);
    list().fails("bad.jar: lab.Mien", "no such class");
    entries.put(CUTOFFS, bytes("lib.Library"));
    jars.pack("bad.jar", entries);
    list().fails("bad.jar: lib.Library", "does not implement");
    entries.remove(CUTOFFS);
    jars.pack("bad.jar", entries);
    list().fails("bad.jar", "META-INF/services");
    jars.plain("bad.jar", new Source(MINE.name(), MINE.text().replace("public final", "final")));
    list().fails("bad.jar: lab.Mine", "public class");
    jars.plain("bad.jar", cutoff("Mine", "My Cutoff", "return true;"));
    list().fails("bad.jar: lab.Mine", "lower-case");
    jars.plain("bad.jar", new Source(MINE.name(), MINE.text().replace("2, 0, 9", "12, 0, 9")));
    list().fails("bad.jar: lab.Mine", "from 0 to 9");
  }

  @Test
  void aJarForANewerApiOrJavaIsNamed() throws IOException {
    Source newerNode =
        new Source(
            "Node", "package org.cubeandconquer.api.spi; public interface Node { int mood(); }");
    jars.plain("new.jar", cutoff("Mine", "mine", "return node.mood() > 0;"), newerNode);
    list().fails("new.jar: it was built for a newer API", "Node.mood");
    jars.pack(
        "new.jar",
        Map.of("META-INF/services/org.cubeandconquer.api.spi.Oracle", bytes("lab.Mine")));
    list().fails("new.jar", "Oracle", "newer API");
    Map<String, byte[]> entries = jars.entries(MINE);
    entries.get("lab/Mine.class")[7] = 44 + 80;
    jars.pack("new.jar", entries);
    list().fails("new.jar: it was built for Java 80");
  }

  @Test
  void aProviderThatThrowsGivesAnErrorAndNoAnswer() throws IOException {
    jars.plain(
        "bad.jar",
        cutoff("Bad", "bad", "throw new IllegalArgumentException(\"no\\ns UNSATISFIABLE\");"));
    solveWith("bad").fails("plugin lab.Bad failed", "no<U+000A>s UNSATISFIABLE");
  }

  @Test
  void theFolderMustExistButMayBeEmpty() throws IOException {
    list().fails("plugins: there is no such folder");
    Run.of("plugins", "--plugins", write("mine.jar", "")).fails("mine.jar: this is no folder");
    Files.createDirectory(file("plugins"));
    assertEquals(Run.of("plugins"), list());
  }
}

package org.cubeandconquer.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtNewMethod;
import javassist.Modifier;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the packaged jars against those of every earlier release in the changelog. */
class CompatibilityIT {
  private static final String API = "org.cubeandconquer.api.";

  static List<Release> releases() throws IOException {
    return Files.readAllLines(Checkout.ROOT.resolve("CHANGELOG.md")).stream()
        .filter(line -> line.matches("## \\d+\\.\\d+\\.\\d+\\b.*"))
        .map(line -> line.split(" ", -1)[1])
        .filter(version -> !version.equals(Checkout.VERSION.replace("-SNAPSHOT", "")))
        .map(Release::new)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void nothingBreaksAProgramOf(Release release) throws IOException {
    assertTrue(
        release.modules().containsAll(List.of("ccc-api", "ccc-engine", "ccc-testkit")),
        "copy the jars that export packages to " + release.folder());
    for (String module : release.modules()) {
      assertEquals(List.of(), release.breaks(module, Checkout.jar(module, "")));
    }
  }

  interface Change {
    void apply(CtClass type) throws Exception;
  }

  static Stream<Arguments> breakingChanges() {
    return Stream.of(
        change("Cube", "METHOD_REMOVED", type -> type.removeMethod(type.getDeclaredMethod("size"))),
        change("Cube", "CLASS_LESS_ACCESSIBLE", type -> type.setModifiers(Modifier.FINAL)),
        change(
            "spi.Provider",
            "METHOD_ADDED_TO_INTERFACE",
            type -> type.addMethod(CtNewMethod.make("public abstract int more();", type))));
  }

  private static Arguments change(String type, String finding, Change change) {
    return Arguments.of(API + type, finding, Named.of("made", change));
  }

  @ParameterizedTest
  @MethodSource("breakingChanges")
  void aBreakIsFound(String name, String finding, Change change, @TempDir Path folder)
      throws Exception {
    CtClass type = new ClassPool(true).get(name);
    change.apply(type);
    Path broken = Files.copy(Checkout.jar("ccc-api", ""), folder.resolve("broken.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(broken)) {
      Files.write(jar.getPath(name.replace('.', '/') + ".class"), type.toBytecode());
    }
    assertFalse(releases().isEmpty());
    for (Release release : releases()) {
      List<String> breaks = release.breaks("ccc-api", broken);
      assertTrue(
          breaks.stream().anyMatch(line -> line.startsWith(name) && line.endsWith(finding)),
          release + " has only " + breaks);
    }
  }
}

package org.cubeandconquer.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs the manual's Java. A block that declares a class is a file; a page's other
 * blocks run in order as one method, and must print what their "// prints" comments say.
 */
class SnippetsIT {
  private static final Pattern PRINTS = Pattern.compile("// prints (.*)");
  private static final String IMPORTS =
      """
      import java.io.*;
      import java.nio.file.*;
      import java.time.*;
      import java.util.*;
      import java.util.concurrent.atomic.*;
      import java.util.stream.*;
      import org.cubeandconquer.api.*;
      import org.cubeandconquer.api.spi.*;
      import org.cubeandconquer.engine.*;
      import org.cubeandconquer.engine.Enumeration;
      import org.cubeandconquer.logic.*;
      import org.cubeandconquer.optimize.*;
      """;

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (Path place : List.of(Checkout.ROOT, Checkout.ROOT.resolve("docs"))) {
      try (var files = Files.newDirectoryStream(place, "*.md")) {
        for (Path page : files) {
          if (Block.of(page).stream().anyMatch(Block::isJava)) {
            pages.add(page);
          }
        }
      }
    }
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void runAsWritten(Path page) throws Exception {
    String classPath = System.getProperty("java.class.path") + File.pathSeparator + folder;
    List<String> javac = new ArrayList<>(List.of("-proc:none", "-cp", classPath));
    StringBuilder statements = new StringBuilder();
    for (Block block : Block.of(page)) {
      if (block.isJava() && block.fileName().isPresent()) {
        javac.add(write(block.fileName().get(), block.text()));
      } else if (block.isJava()) {
        statements.append(block.text());
      }
    }
    String main = "class Page { public static void main(String[] a) throws Exception {%n%s}}";
    javac.add(write("Page.java", IMPORTS + main.formatted(statements)));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, null, errors, javac.toArray(String[]::new));
    assertEquals(0, status, errors.toString(StandardCharsets.UTF_8));

    copyFormulas();
    String java = Checkout.JAVA_HOME.resolve("bin/java").toString();
    String output =
        Checkout.run(
            new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-cp", classPath, "Page")
                .directory(folder.toFile()));
    Iterator<String> lines = output.lines().iterator();
    for (String promised : PRINTS.matcher(statements).results().map(m -> m.group(1)).toList()) {
      do {
        assertTrue(lines.hasNext(), "'" + promised + "' is not in its place in:\n" + output);
      } while (!lines.next().equals(promised));
    }
  }

  private String write(String name, String source) throws IOException {
    return Files.writeString(folder.resolve(name), source).toString();
  }

  private void copyFormulas() throws IOException {
    Path copies = Files.createDirectory(folder.resolve("examples"));
    try (var formulas = Files.newDirectoryStream(Checkout.ROOT.resolve("examples"), "*.cnf")) {
      for (Path formula : formulas) {
        Files.copy(formula, copies.resolve(formula.getFileName()));
      }
    }
  }
}

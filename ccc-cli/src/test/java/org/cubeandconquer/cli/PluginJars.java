package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cubeandconquer.api.spi.CutoffProvider;

/** Compiles and packs jars into the folder {@code plugins}, as a provider's author would. */
final class PluginJars {
  static final String CUTOFFS = "META-INF/services/" + CutoffProvider.class.getName();

  private final Path folder;

  /**
   * A source file.
   *
   * @param name is the class's qualified name
   */
  record Source(String name, String text) {}

  PluginJars(Path folder) {
    this.folder = folder;
  }

  /**
   * Returns the source of a cutoff whose rule is the statements {@code rule} about a {@code node}.
   */
  static Source cutoff(String className, String name, String rule) {
    return new Source(
        "lab." + className,
        """
        package lab;

        import java.util.List;
        import org.cubeandconquer.api.Option;
        import org.cubeandconquer.api.spi.*;

        public final class %s implements CutoffProvider {
          static final Option<Integer> LIMIT = Option.integer("limit", 2, 0, 9, "The limit.");

          public String name() { return "%s"; }

          public List<Option<?>> options() { return List.of(LIMIT); }

          public CutoffHeuristic create(Context context) { return node -> { %s }; }
        }
        """
            .formatted(className, name, rule));
  }

  /** Writes a jar that lists its cutoff in {@code META-INF/services}. */
  void plain(String jar, Source cutoff, Source... others) throws IOException {
    pack(jar, entries(cutoff, others));
  }

  /** Writes a jar that names its cutoff only in {@code provides}. */
  void modular(String jar, Source cutoff) throws IOException {
    String module =
        "module lab { requires org.cubeandconquer.api; provides %s with %s; }"
            .formatted(CutoffProvider.class.getName(), cutoff.name());
    pack(jar, compile("-p", List.of(cutoff, new Source("module-info", module))));
  }

  /** Returns the entries of a plain jar, to be changed before they are packed. */
  Map<String, byte[]> entries(Source cutoff, Source... others) throws IOException {
    Map<String, byte[]> entries =
        compile("-cp", Stream.concat(Stream.of(cutoff), Arrays.stream(others)).toList());
    entries.put(CUTOFFS, bytes("# Ours.\r\n" + cutoff.name() + "\r\n"));
    return entries;
  }

  void pack(String jar, Map<String, byte[]> entries) throws IOException {
    Path path = Files.createDirectories(folder.resolve("plugins")).resolve(jar);
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(path))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new JarEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
  }

  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private Map<String, byte[]> compile(String pathFlag, List<Source> sources) throws IOException {
    Path work = Files.createTempDirectory(folder, "build");
    Path classes = work.resolve("classes");
    List<String> words = new ArrayList<>(Run.texts("-proc:none", "-d", classes, pathFlag, api()));
    for (Source source : sources) {
      String name = source.name().substring(source.name().lastIndexOf('.') + 1);
      words.add(Files.writeString(work.resolve(name + ".java"), source.text()).toString());
    }
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    assertEquals(0, javac.run(System.out, System.err, words.toArray(String[]::new)));
    Map<String, byte[]> entries = new TreeMap<>();
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        entries.put(
            classes.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
      }
    }
    return entries;
  }

  /** Returns the API's classes, and the annotations that its module needs to compile against. */
  private static String api() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> entry.contains("ccc-api") || entry.contains("jspecify"))
        .collect(Collectors.joining(File.pathSeparator));
  }
}

package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A test with a folder of its own, and formulas to put into it. */
@Timeout(120)
abstract class InFolder {
  /** Its only model is 1 -2 3. */
  static final String TINY = "p cnf 3 3\n1 0\n-1 -2 0\n2 3 0\n";

  static final Formula SATISFIABLE = Formulas.waerden(34, 4, 4);
  static final Formula UNSATISFIABLE = Formulas.uniform(3, 150, 750, new Random(1));

  /** No mode decides it in the time of a test. */
  static final Formula ENDLESS = Formulas.uniform(3, 2000, 9000, new Random(1));

  @TempDir Path folder;

  Path file(String name) {
    return folder.resolve(name);
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(file(name), text);
  }

  Path write(Formula formula) throws IOException {
    return write("formula.cnf", dimacs(formula));
  }

  static String dimacs(Formula formula) {
    StringBuilder text = new StringBuilder();
    text.append("p cnf " + formula.variables() + " " + formula.clauses() + "\n");
    formula.forEach(
        (literals, size) -> {
          Arrays.stream(literals, 0, size).forEach(literal -> text.append(literal).append(' '));
          text.append("0\n");
        });
    return text.toString();
  }

  /** Asserts that the folder holds these files and no others, temporary ones included. */
  void assertFiles(String... names) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(
          Set.of(names),
          files.map(file -> file.getFileName().toString()).collect(Collectors.toSet()));
    }
  }

  /** Returns the values of a JSON file by their paths, such as {@code /seconds/total}. */
  static Map<String, String> json(Path file) throws IOException {
    Map<String, String> values = new HashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(file.toFile())) {
      while (parser.nextToken() != null) {
        if (parser.currentToken().isScalarValue()) {
          values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
        }
      }
    }
    return values;
  }

  /** Returns the command as a process of its own, with an option for its heap. */
  static ProcessBuilder start(String heap, Object... words) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    List<String> command = new ArrayList<>(Run.texts(java, heap, "-XX:TieredStopAtLevel=1", "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(Run.texts(words));
    return new ProcessBuilder(command);
  }
}

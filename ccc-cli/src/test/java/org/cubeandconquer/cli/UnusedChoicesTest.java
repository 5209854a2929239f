package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the user names is used, or a warning says why not. */
class UnusedChoicesTest extends InFolder {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          FILE --mode cdcl --cutoff depth              | the cutoff provider 'depth'
          FILE --mode cdcl --predictor never           | the predictor provider 'never'
          FILE --mode cc --set cutoff.depth.depth=3    | the option cutoff.depth.depth
          FILE --proof-format text                     | the proof-format provider 'text'
          simplify FILE -o OUT --queue lock-free       | the queue provider 'lock-free'
          check FILE PROOF --cdcl standard             | the cdcl provider 'standard'
          check FILE PROOF --set cutoff.depth.depth=3  | the option cutoff.depth.depth
          extend MAP MODEL --format icnf               | the format provider 'icnf'
          FILE --mode cc --cutoff depth --set cutoff.depth.depth=3 --format icnf |
          FILE --simplifier standard --proof OUT --proof-format text |
          FILE --mode cdcl --simplifier standard       |
          FILE --mode cc --simplifier symmetry,standard |
          FILE --predictor never                       |
          check FILE PROOF --checker drat --format dimacs |
          """)
  void anUnusedChoiceGetsOneWarningEvenWhenQuiet(String line, String choice) throws IOException {
    Map<String, Path> paths =
        Map.of(
            "FILE", write(UNSATISFIABLE),
            "OUT", file("out"),
            "PROOF", write("proof", "0\n"),
            "MAP", write("map", "ccc-map 1 1 0\np cnf 1 1\n1 0\n"),
            "MODEL", write("model", "1 0\n"));
    Run run =
        Run.of(
            Arrays.stream((line + " -q").split(" "))
                .map(word -> paths.containsKey(word) ? paths.get(word) : word)
                .toArray());
    assertEquals(1, run.lines("s ").size(), run.toString());
    assertEquals(
        choice == null ? List.of() : List.of("ccc: warning: " + choice + " was not used"),
        run.err()
            .lines()
            .filter(text -> !text.matches("ccc: \\d.*"))
            .map(text -> text.replaceFirst(", since .+", ""))
            .toList());
  }
}

package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimplifyTest extends InFolder {
  @Test
  void anExtendedModelSatisfiesTheOriginal() {
    AtomicInteger extended = new AtomicInteger();
    Trials.run(
        25,
        random -> {
          Formula formula = Formulas.medium(random);
          Path original = write(formula);
          Run simplified =
              Run.of("simplify", original, "-o", file("small"), "--map", file("map.gz"));
          Run solved = Run.of(file("small"));
          assertEquals(Run.of(original).status(), solved.status(), simplified.toString());
          if (solved.status() == 10) {
            Run.of("extend", file("map.gz"), write("solution", solved.out())).satisfies(formula);
            extended.incrementAndGet();
          }
        });
    assertTrue(extended.get() > 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"c 1\ns SATISFIABLE\nv 1\nv -2 0\n", "SAT\r\n1 -2 0\r\n", "\ufeff1 0"})
  void readsModelsAsSolversPrintThem(String solution) throws IOException {
    Run run = Run.of("extend", map(), write("solution", solution)).says("SATISFIABLE", 10);
    assertEquals(List.of("v 1 -2 3 0"), run.lines("v"));
  }

  @ParameterizedTest
  @CsvSource({
    "v -1 -2 0, falsifies clause 1",
    "v 1 -2, cut short",
    "v 1 -1 0, both true and false",
    "v 1 0 2 0, keep one model",
    "v 1 x 0, is no literal",
    "s UNSATISFIABLE, found no model",
    "c nothing, no model in it"
  })
  void refusesWhatIsNoModel(String solution, String cause) throws IOException {
    Run.of("extend", map(), write("solution", solution)).fails("solution: ", cause);
  }

  @Test
  void refusesWhatIsNoMap() throws IOException {
    Path solution = write("solution", "v 1 0");
    String map = Files.readString(map());
    Run.of("extend", write("tiny.cnf", TINY), solution).fails("this is no map");
    Run.of("extend", write("newer", "ccc-map 2 0 0\n"), solution).fails("version 1");
    for (int lost = 2; lost < map.length() - "ccc-map 1 ".length(); lost++) {
      Run.of("extend", write("cut", map.substring(0, map.length() - lost)), solution)
          .fails("damaged");
    }
  }

  /** Returns a map whose one step sets variable 3. */
  private Path map() throws IOException {
    return write("map", "ccc-map 1 3 1\np cnf 3 3\n3 2 0\n1 0\n2 3 0\n");
  }
}

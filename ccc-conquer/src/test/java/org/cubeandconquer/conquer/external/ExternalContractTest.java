package org.cubeandconquer.conquer.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.cubeandconquer.api.spi.ConquerStrategy;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.testkit.contract.ConquerContract;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The other solver is a backtracking search in awk, which starts far sooner than a JVM. */
@DisabledOnOs(OS.WINDOWS)
class ExternalContractTest extends ConquerContract {
  private static final String SOLVER =
      """
      function search(  c, i, x, free, some, fewest, best) {
        for (c = 1; c <= clauses; c++) {
          free = 0
          for (i = 1; i <= size[c] && !value[x = literal[c, i]]; i++)
            if (!value[0 - x]) { free++; some = x }
          if (i <= size[c]) continue
          if (!free) return 0
          if (!fewest || free < fewest) { fewest = free; best = some }
        }
        if (!fewest) return 1
        for (i = 0; i < 2; i++) {
          value[best] = 1
          if (search()) return 1
          value[best] = 0
          best = 0 - best
        }
        return 0
      }
      /^c/ { next }
      /^p/ { variables = $3; next }
      { size[++clauses] = NF - 1; for (i = 1; i < NF; i++) literal[clauses, i] = $i + 0 }
      END {
        if (!search()) { print "s UNSATISFIABLE"; exit 20 }
        print "s SATISFIABLE"
        for (v = 1; v <= variables; v++) print "v", value[v] ? v : -v
        print "v 0"
        exit 10
      }
      """;

  @TempDir static Path folder;

  ExternalContractTest() {
    super(new ExternalStrategy());
  }

  @BeforeAll
  static void writeSolver() throws IOException {
    Files.writeString(folder.resolve("solver.awk"), SOLVER);
  }

  @Override
  protected Context context(ConquerStrategy provider, Random random) {
    return Context.DEFAULT.with(
        ExternalStrategy.COMMAND, "awk -f '" + folder.resolve("solver.awk") + "'");
  }
}

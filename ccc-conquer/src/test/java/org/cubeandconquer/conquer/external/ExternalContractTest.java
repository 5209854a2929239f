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
      function isFalse(c,  i) {
        for (i = 1; i <= size[c]; i++) if (!value[-literal[c, i]]) return 0
        return 1
      }
      function search(v,  c, sign) {
        for (c = 1; c <= clauses; c++) if (isFalse(c)) return 0
        if (v > variables) return 1
        for (sign = -1; sign <= 1; sign += 2) {
          value[sign * v] = 1
          if (search(v + 1)) return 1
          value[sign * v] = 0
        }
        return 0
      }
      /^c/ { next }
      /^p/ { variables = $3; next }
      { size[++clauses] = NF - 1; for (i = 1; i < NF; i++) literal[clauses, i] = $i }
      END {
        if (!search(1)) { print "s UNSATISFIABLE"; exit 20 }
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

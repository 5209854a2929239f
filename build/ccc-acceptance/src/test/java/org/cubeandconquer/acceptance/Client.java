package org.cubeandconquer.acceptance;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Compression;
import org.cubeandconquer.api.spi.Provider;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.Kind;
import org.cubeandconquer.engine.Mode;

/** A user's program, which reports what it finds wherever it is loaded. */
public final class Client implements Callable<Map<String, String>> {
  /** The names of the jars that it needs. */
  static final String JARS =
      "(guava|failureaccess|xz|zstd|commons|example-split|ccc-(?!cli|testkit)).*\\.jar";

  @Override
  public Map<String, String> call() throws IOException {
    Map<String, String> seen = new TreeMap<>();
    Ccc ccc = Ccc.builder().mode(Mode.CCC).threads(2).use(Kind.SPLIT, "balanced").build();
    seen.put(
        "answer",
        ccc.solve(progressions(), Limits.NONE, OutputStream.nullOutputStream()).toString());
    for (Kind<?> kind : Kind.all()) {
      seen.put(
          kind.name(), ccc.providers().all(kind).stream().map(Provider::name).toList().toString());
    }
    // These use libraries whose own imports are optional, so resolving proves nothing.
    for (Compression compression : ccc.providers().all(Kind.COMPRESSION)) {
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      try (OutputStream out = compression.compress(file)) {
        out.write(42);
      }
      try (InputStream in = compression.decompress(new ByteArrayInputStream(file.toByteArray()))) {
        seen.put(compression.suffix(), Arrays.toString(in.readAllBytes()));
      }
    }
    try (IncrementalSolver solver = IncrementalSolver.create()) {
      solver.addClause(1);
      seen.put("incremental", solver.solve(-1).toString());
    }
    return seen;
  }

  /** Returns the false claim that 1 to 35 has two colours free of progressions of length 4. */
  private static Formula progressions() {
    Formula.Builder clauses = Formula.builder();
    for (int step = 1; step < 12; step++) {
      for (int first = 1; first + 3 * step <= 35; first++) {
        Cube terms = Cube.of(first, first + step, first + 2 * step, first + 3 * step);
        clauses.add(terms.toArray()).add(terms.negation());
      }
    }
    return clauses.build();
  }
}

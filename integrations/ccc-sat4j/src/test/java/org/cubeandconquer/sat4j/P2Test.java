package org.cubeandconquer.sat4j;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a real client on both solvers, and switches it as the manual says. */
class P2Test {
  @TempDir Path folder;

  @Test
  void thePlannerMakesTheSamePlansAtTheSameCost() throws Exception {
    try (URLClassLoader switched = withTheManualsFactory()) {
      Method planOnCcc =
          switched
              .loadClass(P2Planner.class.getName())
              .getMethod("plan", int.class, int.class, long.class);
      // Seed 4 has no plan, and with 24 versions the weights are far beyond a long.
      for (int[] size : new int[][] {{50, 3, 1}, {60, 3, 4}, {30, 24, 3}}) {
        Map<String, Object> theirs = P2Planner.plan(size[0], size[1], size[2]);
        Map<?, ?> ours = (Map<?, ?>) planOnCcc.invoke(null, size[0], size[1], size[2]);
        assertEquals(List.of(false, true), List.of(theirs.get("ccc"), ours.get("ccc")));
        assertEquals(size[2] == 4, ours.containsKey("reasons"));
        for (String key : List.of("units", "cost", "optimal")) {
          assertEquals(theirs.get(key), ours.get(key), key);
        }
      }
    }
  }

  @Test
  void aProgramWithoutTheJarForPseudoBooleanConstraintsRuns() throws Exception {
    try (URLClassLoader loader =
        loaderOf(classPath().filter(entry -> !entry.contains("sat4j.pb")))) {
      Object solver =
          loader.loadClass(SolverFactory.class.getName()).getMethod("newDefault").invoke(null);
      assertEquals(true, solver.getClass().getMethod("isSatisfiable").invoke(solver));
    }
  }

  private URLClassLoader withTheManualsFactory() throws IOException {
    String manual = Files.readString(Path.of("../../docs/sat4j.md"));
    int start = manual.indexOf("package org.sat4j.pb;");
    Path source = folder.resolve("SolverFactory.java");
    Files.writeString(source, manual.substring(start, manual.indexOf("```", start)));
    String[] javac = {
      "-proc:none", "-cp", System.getProperty("java.class.path"), "-d", "" + folder, "" + source
    };
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, javac));
    return loaderOf(Stream.concat(Stream.of(folder.toString()), classPath()));
  }

  private static Stream<String> classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator));
  }

  private static URLClassLoader loaderOf(Stream<String> entries) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String entry : entries.toList()) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}

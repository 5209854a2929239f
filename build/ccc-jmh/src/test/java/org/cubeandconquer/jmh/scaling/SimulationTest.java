package org.cubeandconquer.jmh.scaling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulationTest {
  private static final long SECOND = 1_000_000_000;

  @TempDir Path folder;

  private Tree tree(String... lines) throws IOException {
    return Tree.read(Files.write(folder.resolve("times"), List.of(lines)));
  }

  private static double seconds(int workers, Tree tree, int stretch) {
    return new Simulation(workers).nanosFor(new SimulatedCube(tree, 0, stretch * tree.nanos()))
        / 1e9;
  }

  @Test
  void noClusterBeatsTheLongestCube() throws IOException {
    Tree tree = tree(SECOND + " 1", 50 * SECOND + " -1 2", 30 * SECOND + " -1 -2");
    assertEquals(81, seconds(1, tree, 1), 0.2);
    assertEquals(81, seconds(1024, tree, 1), 0.2, "the last two cubes come back as one");
    tree = tree(SECOND + " 1 3", 50 * SECOND + " 1 -3", 30 * SECOND + " -1");
    assertEquals(51, seconds(1024, tree, 1), 0.2);
  }

  @Test
  void aLongRunOfSmallCubesIsSharedEvenly() throws IOException {
    double seconds = seconds(16, tree(SECOND / 100 + " 1", SECOND / 100 + " -1"), 800_000);
    assertTrue(seconds > 1000 && seconds < 1050, seconds + " s");
  }
}

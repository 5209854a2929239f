package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.TreeSet;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;

class BatchSolverTest {
  @Test
  void weighsEachCubeByItsShare() {
    TreeSet<Double> closed = new TreeSet<>();
    Ccc ccc =
        Ccc.builder()
            .threads(1)
            .predictor(
                (progress, worker) -> {
                  closed.add(progress.closedShare());
                  return Approach.CUBES;
                })
            .build();
    // The first cube leaves a pigeon no hole, and the second is hopeless.
    int[] noHole = Cube.of(Formulas.pigeonhole(14).clause(0)).negation();
    List<Cube> cubes = List.of(Cube.of(noHole), Cube.of(-noHole[0]));
    try (BatchSolver solver = ccc.batches(Formulas.pigeonhole(14))) {
      solver.conquer(cubes, List.of(0.003, 0.001), Limits.NONE.withConflicts(1200));
      assertEquals(0.75, closed.higher(0.0), 1e-3);
      assertThrows(
          IllegalArgumentException.class, () -> solver.conquer(cubes, List.of(1.0), Limits.NONE));
    }
  }
}

package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.ReductionHeuristic;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HeuristicsTest {
  private static final Formula HARD = Formulas.uniform(3, 170, 780, new Random(1));

  @ParameterizedTest
  @EnumSource(names = "LOOKAHEAD", mode = EnumSource.Mode.EXCLUDE)
  void lambdasHearOfEveryConflictOnEveryThread(Mode mode) {
    AtomicLong heard = new AtomicLong();
    AtomicLong variables = new AtomicLong();
    AtomicLong values = new AtomicLong();
    Statistics counts =
        RandomSetup.plain(mode, 3)
            .cutoff(node -> node.decisions() >= 3)
            .branching(search -> variables.incrementAndGet() > 0 ? 0 : 1)
            .phase((variable, search) -> values.incrementAndGet() % 2 == 0)
            .restart((conflict, search) -> heard.incrementAndGet() < 0)
            .reduction((clause, search) -> ReductionHeuristic.KEEP)
            .build()
            .solve(Formulas.uniform(3, 110, 520, new Random(1)))
            .statistics();
    assertEquals(counts.get("cdcl.decisions"), variables.get());
    assertEquals(counts.get("cdcl.decisions"), values.get());
    // A conflict at the root ends a solver, and is not analysed.
    assertEquals((double) counts.get(Statistics.CONFLICTS), (double) heard.get(), 6);
    assertEquals(0, counts.get("cdcl.restarts") + counts.get("cdcl.reduced"));
  }

  @Test
  void theyReachShardsBatchesAndTheIncrementalSolver() {
    AtomicLong heard = new AtomicLong();
    Ccc ccc =
        RandomSetup.plain(Mode.AUTO, 2)
            .predictor((progress, worker) -> Approach.CUBES)
            .cutoff(node -> true)
            .restart((conflict, search) -> heard.incrementAndGet() < 0)
            .build();
    List<Cube> halves = List.of(Cube.of(1), Cube.of(-1));
    ccc.conquer(CubeList.of(HARD, halves).shard(1, 2), Limits.NONE);
    assertNotEquals(0, heard.getAndSet(0));
    try (BatchSolver batches = ccc.batches(HARD)) {
      batches.conquer(halves, List.of(0.5, 0.5), Limits.NONE);
    }
    assertNotEquals(0, heard.getAndSet(0));
    try (IncrementalSolver solver = ccc.incremental()) {
      solver.addFormula(HARD);
      solver.solve();
    }
    assertNotEquals(0, heard.get());
  }

  @Test
  void aHeuristicsOptionsLieOverTheSolvers() {
    long tuned = conflicts(cdcl().set("cdcl.standard.decay", "0.8"));
    assertNotEquals(conflicts(cdcl()), tuned);
    assertEquals(
        tuned, conflicts(cdcl().use(Kind.BRANCHING, "tuned").set("cdcl.standard.decay", "0.8")));
    long vsids = conflicts(cdcl().use(Kind.BRANCHING, "vsids"));
    assertEquals(
        vsids, conflicts(cdcl().use(Kind.BRANCHING, "vsids").set("cdcl.standard.decay", "0.8")));
    assertNotEquals(
        vsids, conflicts(cdcl().use(Kind.BRANCHING, "vsids").set("branching.vsids.decay", "0.8")));
  }

  private static CccBuilder cdcl() {
    return RandomSetup.plain(Mode.CDCL, 1);
  }

  private static long conflicts(CccBuilder builder) {
    return builder.build().solve(HARD).statistics().get(Statistics.CONFLICTS);
  }
}

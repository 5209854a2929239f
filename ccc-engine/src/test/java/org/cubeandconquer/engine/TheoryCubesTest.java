package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;

/** Lookahead knows no theory, but the cubes that it makes must not be empty under one. */
class TheoryCubesTest {
  @Test
  void aTheoryThatLeavesOneModelLeavesOneCube() {
    Formula formula = Formulas.uniform(3, 120, 420, new Random(1));
    Model only = ((Result.Satisfiable) Ccc.create().solve(formula).result()).model();
    Formula.Builder units = Formula.builder();
    IntStream.of(only.toArray()).forEach(units::add);
    CubeOptions options = CubeOptions.DEFAULT.withDepth(4);
    CccBuilder builder = RandomSetup.plain(Mode.CC, 1).use(Kind.SIMPLIFIER, "none");
    assertTrue(builder.build().cube(formula, options, Limits.NONE).open().count() >= 8);

    builder.use(Kind.THEORY, HiddenClauses.provider("hidden", units.build(), 1));
    List<Cube> open = builder.build().cube(formula, options, Limits.NONE).open().toList();
    assertEquals(1, open.size(), open::toString);
    assertTrue(only.satisfies(open.get(0)));
  }
}

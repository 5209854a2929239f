package org.cubeandconquer.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.logic.Expr;
import org.cubeandconquer.logic.Problem;
import org.cubeandconquer.logic.Sum;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.sat4j.core.Vec;
import org.sat4j.core.VecInt;
import org.sat4j.pb.ObjectiveFunction;
import org.sat4j.pb.OptToPBSATAdapter;
import org.sat4j.pb.PseudoOptDecorator;
import org.sat4j.pb.SolverFactory;

/** Holds coverings with capacities, too large for brute force, against Sat4j's optimiser. */
class Sat4jTest {
  private static final int VARIABLES = 36;

  @Test
  void theOptimaAgree() {
    Trials.run(12, Sat4jTest::compare);
  }

  private static void compare(Random random) throws Exception {
    Problem problem = Problem.create();
    problem.require(Formula.builder().declareVariables(VARIABLES).build());
    OptToPBSATAdapter peer =
        new OptToPBSATAdapter(new PseudoOptDecorator(SolverFactory.newDefault()));
    peer.newVar(VARIABLES);
    peer.setTimeoutOnConflicts(Integer.MAX_VALUE);
    int[] all = IntStream.rangeClosed(1, VARIABLES).toArray();
    for (int row = 0; row < 60; row++) {
      int size = row < 2 ? VARIABLES : random.nextInt(2, 6);
      int[] literals = random.ints(1, VARIABLES + 1).distinct().limit(size).toArray();
      int[] weights = random.ints(size, 1, 30).toArray();
      int degree = row < 2 ? IntStream.of(weights).sum() / 2 : random.nextInt(1, weights[0] + 1);
      problem.require(sum(literals, weights).atLeast(degree));
      peer.addAtLeast(new VecInt(literals), new VecInt(weights), degree);
    }
    int[] prices = random.ints(VARIABLES, -10, 100).toArray();
    BigInteger[] big =
        IntStream.of(prices).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    peer.setObjectiveFunction(new ObjectiveFunction(new VecInt(all), new Vec<>(big)));
    assertTrue(peer.isSatisfiable() && peer.isOptimal());

    Optimizer.Builder builder = Optimizer.builder(problem).threads(random.nextInt(1, 9));
    try (Optimizer optimizer = builder.engine(IncrementalSolver::create).build()) {
      Best best = optimizer.minimize(sum(all, prices));
      assertTrue(best.isOptimal());
      assertEquals(peer.getCurrentObjectiveValue().longValue(), best.cost());
    }
  }

  private static Sum sum(int[] literals, int[] weights) {
    Sum.Builder sum = Sum.builder();
    IntStream.range(0, literals.length)
        .forEach(i -> sum.add(weights[i], Expr.literal(literals[i])));
    return sum.build();
  }
}

package org.cubeandconquer.engine;

import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.ConquerTask;
import org.cubeandconquer.api.spi.ConquerWorker;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.api.spi.LookaheadProvider;
import org.cubeandconquer.api.spi.LookaheadSolver;
import org.cubeandconquer.api.spi.SplitHeuristic;
import org.cubeandconquer.testkit.Formulas;

/** The jobs that {@link GuestTest} runs in a JVM of their own. Each prints how much it did. */
final class SmallHeap {
  private SmallHeap() {}

  public static void main(String[] args) {
    System.out.println(args[0].equals("solvers") ? solvers() : cubes());
  }

  private static int solvers() {
    Random random = new Random(1);
    Providers known = Providers.load();
    int answered = 0;
    for (int i = 0; i < 10_000; i++) {
      Mode mode = i % 10 == 0 ? Mode.CCC : Mode.AUTO;
      // Looking providers up takes longer than solving, so only a seventh of the solvers do.
      CccBuilder builder = Ccc.builder().providers(i % 7 == 0 ? Providers.load() : known);
      Outcome outcome = builder.mode(mode).threads(2).build().solve(Formulas.small(random));
      answered += outcome.result() instanceof Result.Unknown ? 0 : 1;
    }
    return answered;
  }

  /** Streams the cubes of 20 decisions to a strategy that writes each off unseen. */
  private static long cubes() {
    Consumer<ConquerWorker> body =
        worker -> {
          for (ConquerTask task = worker.next(); task != null; task = worker.next()) {
            task.refuted();
          }
        };
    return Ccc.builder()
        .mode(Mode.CC)
        .threads(2)
        .use(Kind.SIMPLIFIER, "none")
        .use(Kind.LOOKAHEAD, new InOrder())
        .cutoff(node -> node.decisions() == 20)
        .use(Kind.CONQUER, Strategies.of(body))
        .build()
        .solve(Formulas.pigeonhole(6))
        .statistics()
        .get("cubes.conquered");
  }

  /** Splits on the variables in order, and never looks at the formula. */
  private static final class InOrder implements LookaheadProvider, LookaheadSolver {
    private int depth;

    @Override
    public String name() {
      return "in-order";
    }

    @Override
    public LookaheadSolver create(
        Formula formula, SplitHeuristic heuristic, IntPredicate splittable, Context context) {
      return new InOrder();
    }

    @Override
    public int depth() {
      return depth;
    }

    @Override
    public void descend(int literal) {
      depth++;
    }

    @Override
    public void backtrack(int to) {
      depth = to;
    }

    @Override
    public Finding examine(Limits limits) {
      return new Finding.Split(depth + 1, 1, 1, 0, 42);
    }

    @Override
    public long work() {
      return 0;
    }
  }
}

package org.cubeandconquer.engine.solvers;

import java.util.BitSet;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntPredicate;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.LookaheadProvider;
import org.cubeandconquer.api.spi.LookaheadSolver;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.api.spi.SplitHeuristic;
import org.cubeandconquer.api.spi.SplitProvider;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Run;
import org.jspecify.annotations.Nullable;

/** Makes the lookahead solvers of one formula. */
public final class Scouts implements AutoCloseable {
  private final Run run;
  private final Formula formula;
  private final IntPredicate splittable;
  private final ConflictSurvey survey;
  private final Queue<Scout> made = new ConcurrentLinkedQueue<>();

  /** Prepares for scouts that split on some variables, or on any if {@code variables} is null. */
  public Scouts(Run run, Formula formula, @Nullable BitSet variables) {
    this.run = run;
    this.formula = formula;
    splittable = variables == null ? variable -> true : variables::get;
    survey = new ConflictSurvey(run, formula);
  }

  public Scout create() {
    Part<SplitProvider> split = run.parts().split();
    Part<LookaheadProvider> lookahead = run.parts().lookahead();
    SplitHeuristic heuristic = split.provider().create(survey, split.context());
    ProofLog log = run.newLog();
    Context context = lookahead.context().withProof(log);
    LookaheadSolver solver = lookahead.provider().create(formula, heuristic, splittable, context);
    Scout scout = new Scout(run, solver, log);
    made.add(scout);
    return scout;
  }

  /** Frees a scout before the search ends. */
  public void release(Scout scout) {
    if (made.remove(scout)) {
      scout.close();
    }
  }

  @Override
  public void close() {
    for (Scout scout = made.poll(); scout != null; scout = made.poll()) {
      scout.close();
    }
  }
}

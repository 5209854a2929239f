package org.cubeandconquer.lookahead;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.cubeandconquer.api.Budget;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.api.spi.LookaheadSolver;
import org.cubeandconquer.api.spi.SplitHeuristic;
import org.cubeandconquer.lookahead.exhaust.SubtreeSearch;
import org.cubeandconquer.lookahead.path.IntArrayStack;
import org.cubeandconquer.lookahead.path.PathAssignment;
import org.cubeandconquer.lookahead.path.ScopedLemmas;
import org.cubeandconquer.lookahead.probe.Counts;
import org.cubeandconquer.lookahead.residual.FormulaReader;
import org.cubeandconquer.lookahead.residual.Residuals;
import org.cubeandconquer.lookahead.residual.VariableNumbering;
import org.cubeandconquer.lookahead.residual.Work;
import org.cubeandconquer.lookahead.score.Preselection;
import org.cubeandconquer.lookahead.score.Weights;
import org.jspecify.annotations.Nullable;

/** Keeps the path, brings the trail up to it, and runs the examination under the limits. */
final class SteppedSolver implements LookaheadSolver {
  private final SplitHeuristic heuristic;
  private final IntPredicate splittable;
  private final Work work = new Work();
  private final Counts counts = new Counts();
  private final VariableNumbering variables = new VariableNumbering();
  private final Preselection candidates = new Preselection(work);
  private final IntArrayStack path = new IntArrayStack();
  private final FormulaReader reader;
  private final Residuals residuals;
  private final ScopedLemmas lemmas;
  private final PathAssignment trail;
  private final Examination examination;

  /** By depth on the trail: what that node was found to be, if it was examined to the end. */
  private final List<@Nullable NodeResult> outcomes = new ArrayList<>();

  private boolean numbered;
  private boolean prioritized;
  private boolean rootPropagated;
  private boolean examining;

  SteppedSolver(
      Formula formula, SplitHeuristic heuristic, IntPredicate splittable, Context context) {
    this.heuristic = heuristic;
    this.splittable = splittable;
    lemmas = new ScopedLemmas(context.proof(), variables);
    trail = new PathAssignment(variables, lemmas);
    reader = new FormulaReader(formula, variables, work);
    residuals = new Residuals(reader, work);
    Weights weights =
        new Weights(
            context.get(StandardLookahead.LEAST_WEIGHT),
            context.get(StandardLookahead.BINARY_WEIGHT),
            work);
    SubtreeSearch subtreeSearch =
        new SubtreeSearch(context.get(StandardLookahead.SUBTREE_SIZE), lemmas, counts, work);
    NodeProber prober =
        new NodeProber(
            heuristic, candidates, weights, variables, trail, lemmas, counts, work, context);
    examination =
        new Examination(
            formula, residuals, trail, weights, subtreeSearch, prober, counts, work, context);
    outcomes.add(null);
  }

  @Override
  public int depth() {
    return path.size();
  }

  @Override
  public void descend(int literal) {
    // The cube checks that it is a literal.
    path.push(Cube.of(literal).literal(0));
    examining &= !rootPropagated;
  }

  @Override
  public void backtrack(int depth) {
    if (depth < 0 || depth > depth()) {
      throw new IllegalArgumentException(
          "cannot backtrack to depth " + depth + " on a path of " + depth() + " literals");
    }
    examining &= depth == depth() || !rootPropagated;
    path.cut(depth);
    trail.backtrack(depth);
    residuals.backtrack(depth);
    while (outcomes.size() > depth + 1) {
      outcomes.remove(outcomes.size() - 1);
    }
  }

  @Override
  public Finding examine(Limits limits) {
    Budget budget = limits.start();
    long start = work.total();
    while (true) {
      // A step comes before each poll, so that even the tightest limit allows progress.
      Finding finding = step();
      if (finding != null) {
        return finding;
      }
      Result.Reason reason = budget.exhausted(0, work.total() - start);
      if (reason != null) {
        return new Finding.Stopped(reason);
      }
    }
  }

  @Override
  public Finding examine(IntToDoubleFunction interest, Limits limits) {
    NodeResult known = trail.depth() == depth() ? outcomes.get(depth()) : null;
    if (known != null && known.finding() instanceof Finding.Split) {
      outcomes.set(depth(), null);
    }
    candidates.setInterest(var -> interest.applyAsDouble(variables.dimacs(2 * var)));
    try {
      return examine(limits);
    } finally {
      candidates.setInterest(null);
    }
  }

  @Override
  public long work() {
    return work.total();
  }

  @Override
  public Statistics statistics() {
    return counts.statistics().plus(heuristic.statistics());
  }

  private @Nullable Finding step() {
    if (!numbered) {
      numbered = reader.number();
      if (numbered) {
        trail.allocate();
      }
    } else if (!prioritized) {
      prioritized = candidates.ask(variables, heuristic, splittable);
    } else if (examining) {
      NodeResult outcome = examination.step();
      // The root is always propagated first, so that its units belong to no decision.
      if (!rootPropagated && (outcome != null || examination.propagated())) {
        rootPropagated = true;
        examining = depth() == 0;
      }
      if (outcome != null) {
        outcomes.set(trail.depth(), outcome);
        if (isRefuted(outcome)) {
          lemmas.refuted();
        }
        examining = false;
        return trail.depth() == depth() ? outcome.finding() : null;
      }
    } else {
      return enterPath();
    }
    return null;
  }

  /** Returns what is known of the end of the path, or else begins to examine it. */
  private @Nullable Finding enterPath() {
    assert trail.depth() <= depth() && outcomes.size() == trail.depth() + 1;
    NodeResult known = outcomes.get(trail.depth());
    while (rootPropagated && trail.depth() < depth() && !isRefuted(known)) {
      int dimacs = path.get(trail.depth());
      boolean consistent =
          trail.enter(dimacs) && (known == null || known.assignImplied(dimacs, trail));
      known = consistent ? null : NodeResult.of(new Finding.Refuted());
      outcomes.add(known);
    }
    work.add(64);
    if (known != null) {
      return known.finding();
    }
    assert trail.depth() == (rootPropagated ? depth() : 0) : "the trail is at another node";
    examination.begin();
    examining = true;
    return null;
  }

  private static boolean isRefuted(@Nullable NodeResult outcome) {
    return outcome != null && outcome.finding() instanceof Finding.Refuted;
  }
}

package org.cubeandconquer.engine;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.api.spi.Verification;
import org.cubeandconquer.engine.run.Recipe;
import org.cubeandconquer.engine.run.Resources;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.SerialListener;
import org.cubeandconquer.engine.search.Assignment;
import org.cubeandconquer.engine.search.CubeSearch;
import org.cubeandconquer.engine.solvers.AnswerChecks;
import org.cubeandconquer.engine.solvers.Exchange;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.engine.tree.CubeNode;
import org.cubeandconquer.engine.tree.CubeTree;
import org.jspecify.annotations.Nullable;

/**
 * Conquers cubes of one formula a batch at a time, as a machine of a cluster does. It keeps its
 * solvers from one batch to the next. Several threads may each work on a batch at once, and their
 * solvers share clauses. It neither simplifies the formula nor writes a proof. If its {@link Ccc}
 * verifies, it reports only refutations that have been checked.
 *
 * <p>It is the engine's own protocol with a cluster's driver. A program that solves formulas does
 * not need it.
 */
public final class BatchSolver implements AutoCloseable {
  private final Resources resources;
  private final Recipe recipe;
  private final SerialListener listener;
  private final Formula formula;
  private final @Nullable Verification verification;
  private final Exchange exchange = new Exchange();
  private final Deque<Slot> idle = new ConcurrentLinkedDeque<>();

  /** All that one caller at a time works with. */
  private record Slot(Run run, Solvers solvers) {}

  BatchSolver(Settings settings, Request request, Formula formula) {
    this.formula = formula;
    resources = settings.resources;
    listener = new SerialListener(settings.listener);
    recipe = Recipes.resolve(settings, request, new Usage(listener));
    checkArgument(!recipe.hasOutsideChecker(), "batches cannot go to an outside checker");
    recipe.requireVerifiable();
    verification = recipe.storage().newVerification(formula, Limits.NONE);
  }

  /**
   * Works on some cubes in order, until they are refuted or a limit is reached.
   *
   * @param shares each cube's estimated part of the whole search. The policy compares its
   *     conquerors by them, from batch to batch.
   * @return a model alone, as {@link Finding.Satisfied}; or else, for each cube in turn, what
   *     became of it: {@link Finding.Refuted}, {@link Finding.Stopped} if it is still open, or a
   *     {@link Finding.Split} and then the same for its positive half and for its negative one
   */
  public List<Finding> conquer(List<Cube> cubes, List<Double> shares, Limits limits) {
    checkArgument(shares.size() == cubes.size(), "give one share for each cube");
    Slot slot = Objects.requireNonNullElseGet(idle.poll(), this::newSlot);
    Run run = slot.run;
    run.reopen(limits);
    CubeTree tree = CubeTree.ofPart(run, cubes, shares);
    run.guard(() -> new CubeSearch(run, slot.solvers, tree, Assignment.batch(recipe)).search());
    try {
      return findings(run.result(), tree);
    } finally {
      if (run.hasFailed()) {
        slot.solvers.close();
      } else {
        idle.push(slot);
      }
    }
  }

  private Slot newSlot() {
    Run run = new Run(resources, recipe, listener, Limits.NONE);
    if (verification != null) {
      run.verifyBy(verification);
    }
    return new Slot(run, new Solvers(run, formula, exchange));
  }

  private List<Finding> findings(Result result, CubeTree tree) {
    if (result instanceof Result.Satisfiable satisfiable) {
      Model model = AnswerChecks.satisfying(satisfiable.model(), formula, formula.clauses());
      return List.of(new Finding.Satisfied(model));
    }
    requireChecked(tree, result instanceof Result.Unsatisfiable);
    if (result instanceof Result.Unknown unknown) {
      Finding.Stopped open = new Finding.Stopped(unknown.reason());
      return tree.roots().stream().flatMap(root -> root.findings(open)).toList();
    }
    return Collections.nCopies(tree.roots().size(), new Finding.Refuted());
  }

  private void requireChecked(CubeTree tree, boolean allRefuted) {
    if (verification == null) {
      return;
    }
    for (CubeNode leaf : tree.roots().stream().flatMap(CubeNode::leaves).toList()) {
      if (allRefuted || !leaf.isOpen()) {
        verification.requireRefuted(
            leaf.cube(), Stream.ofNullable(leaf.negation()).toArray(Verification.Lemma[]::new));
      }
    }
    verification.flush();
  }

  /** Frees the solvers. No batch may be in progress. */
  @Override
  public void close() {
    for (Slot slot = idle.poll(); slot != null; slot = idle.poll()) {
      slot.solvers.close();
    }
  }
}

package org.cubeandconquer.engine.estimate;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.api.spi.ModelEnumerator;
import org.cubeandconquer.engine.estimate.Branch.State;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.solvers.AnswerChecks;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.engine.solvers.ThreadSolvers;
import org.cubeandconquer.engine.solvers.VariableTally;
import org.cubeandconquer.engine.tree.CubeNode;
import org.cubeandconquer.engine.tree.CubeTree;
import org.cubeandconquer.predictor.policy.JobPolicy;
import org.cubeandconquer.predictor.policy.Shares;
import org.cubeandconquer.predictor.policy.Sharing;

/**
 * Splits branches on one thread, as a search would. If CDCL conquers, a cube first gets a short
 * trial, in which a theory has its say, and is split on what the trial's conflicts were about.
 */
final class Brancher {
  private final Run run;
  private final ThreadSolvers solvers;
  private final boolean byTrials;

  /** In an enumeration, the variables that tell models apart and that something constrains. */
  private final BitSet listed = new BitSet();

  Brancher(Run run, Solvers all, int thread, Approach conqueror) {
    this.run = run;
    solvers = all.of(thread);
    byTrials = conqueror == Approach.CUBES || run.recipe().theory() != null;
    if (run.recipe().enumerates()) {
      listed.or(run.recipe().observed());
      all.formula()
          .forEach(
              (clause, size) -> Arrays.stream(clause, 0, size).map(Math::abs).forEach(listed::set));
      listed.stream().filter(each -> !run.recipe().isSplittable(each)).forEach(listed::clear);
    }
  }

  /** Gives a leaf its halves, and returns false if it is easy or unsplittable, or at a limit. */
  boolean expand(Branch leaf) {
    tryOut(leaf);
    if (leaf.state == State.SPLITTABLE && leaf.positive == null) {
      Finding.Split split = requireNonNull(leaf.split);
      Branch positive = Branch.open(0);
      Branch negative = Branch.open(0);
      leaf.adopt(split.variable(), positive, negative);
      tryOut(positive);
      tryOut(negative);
      double part = Shares.first(split.positiveReduction(), split.negativeReduction());
      if ((positive.state == State.EASY) != (negative.state == State.EASY)) {
        part = positive.state == State.EASY ? 0 : 1;
      }
      positive.share = leaf.share * part;
      negative.share = leaf.share - positive.share;
    }
    return leaf.state == State.SPLITTABLE && !run.isOver();
  }

  private void tryOut(Branch leaf) {
    if (leaf.state != State.UNTRIED || run.isOver()) {
      return;
    }
    long start = run.now();
    Finding finding = examine(leaf.cube());
    leaf.nanos = run.now() - start;
    run.statistics().book(Phase.CUBE, leaf.nanos);
    if (finding instanceof Finding.Split split) {
      leaf.split = split;
      leaf.state = State.SPLITTABLE;
    } else if (finding instanceof Finding.Refuted) {
      leaf.state = State.EASY;
    } else if (finding instanceof Finding.Unsplittable) {
      leaf.state = State.UNSPLITTABLE;
    }
  }

  private Finding examine(Cube cube) {
    CubeNode node = new CubeTree(run, List.of(cube)).roots().get(0);
    if (!byTrials) {
      return solvers.lookahead().examine(node, run.limits());
    }
    VariableTally tally = new VariableTally();
    solvers.cdcl().tallyInto(tally);
    OptionalInt own = run.recipe().enumerates() ? list(cube) : solve(cube, tally);
    solvers.cdcl().tallyInto(null);
    if (own.isEmpty()) {
      return new Finding.Refuted();
    }
    Finding finding = solvers.lookahead().examine(node, tally, run.limits());
    // Lookahead knows no theory and stops at a model, which leaves only the trial's own choice.
    return finding instanceof Finding.Unsplittable && own.getAsInt() != 0
        ? new Finding.Split(own.getAsInt(), 1, 1, 0, 0)
        : finding;
  }

  /** Returns nothing if a trial refutes a cube, and otherwise its most active variable or 0. */
  private OptionalInt solve(Cube cube, VariableTally tally) {
    Limits trial = run.limits().withConflicts(JobPolicy.trialConflicts(run.tuning()));
    Result result = solvers.cdcl().ask(cube, Sharing.CUBES, trial);
    if (result instanceof Result.Unsatisfiable) {
      return OptionalInt.empty();
    } else if (result instanceof Result.Satisfiable satisfiable) {
      run.satisfied(AnswerChecks.inCube(satisfiable.model(), cube, "CDCL solver"));
    }
    return OptionalInt.of(
        run.recipe().observed().stream()
            .filter(variable -> tally.relativeCount(variable) > 0 && isFree(variable, cube))
            .boxed()
            .max(Comparator.comparingDouble(tally::relativeCount))
            .orElse(0));
  }

  /** Returns nothing if a turn lists all of a cube's models, and otherwise its first decision. */
  private OptionalInt list(Cube cube) {
    Limits turn = run.limits().withWork(run.tuning().turnWork());
    Optional<ModelEnumerator.Rest> rest = solvers.cdcl().enumerate(cube, listed, turn, any -> true);
    if (rest.isEmpty()) {
      return OptionalInt.empty();
    }
    IntStream path = Arrays.stream(rest.get().path().toArray()).map(Math::abs);
    return OptionalInt.of(
        IntStream.concat(path, listed.stream())
            .filter(variable -> isFree(variable, cube))
            .findFirst()
            .orElse(0));
  }

  private boolean isFree(int variable, Cube cube) {
    return run.recipe().isSplittable(variable)
        && !cube.contains(variable)
        && !cube.contains(-variable);
  }
}

package org.cubeandconquer.engine.job.task;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.internal.CertifyingChecker;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.engine.estimate.Branch;
import org.cubeandconquer.engine.job.store.Entry;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Recipe;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.RunLog;
import org.cubeandconquer.engine.run.SerialListener;
import org.cubeandconquer.engine.search.Assignment;
import org.cubeandconquer.engine.search.CubeSearch;
import org.cubeandconquer.engine.solvers.AnswerChecks;
import org.cubeandconquer.engine.solvers.CdclAdapter;
import org.cubeandconquer.engine.solvers.Exchange;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.engine.tree.CubeNode;
import org.cubeandconquer.engine.tree.CubeTree;
import org.cubeandconquer.predictor.policy.Candidate;
import org.cubeandconquer.predictor.policy.JobPolicy;
import org.jspecify.annotations.Nullable;

/**
 * Searches one subtree on one thread with solvers of its own, and keeps the steps, so that what it
 * closes has a proof that rests on nothing but the job's formula. The subtree's cube is given as
 * units.
 *
 * <p>A search that outgrows a piece ends early. The best moment is just after a large cube has
 * closed, when little else has been done: that cube becomes the piece, and the rest stays open.
 *
 * <p>In an enumeration, the negation of each model is an axiom from then on.
 */
public final class PieceSearch {
  private final Run outer;
  private final Formula formula;
  private final Branch subtree;
  private final Cube root;
  private final Approach conqueror;
  private final Limits limits;
  private final CertifyingChecker.Recording recording;
  private final Run run;
  private final CubeTree tree;
  private final List<Model> models = new ArrayList<>();
  private double closedShare;
  private double seconds;

  /** Prepares for a subtree. Any thread of the outer run may have a search of its own. */
  public PieceSearch(
      Run outer, Formula formula, Candidate champion, Branch subtree, Limits limits) {
    this.outer = outer;
    this.subtree = subtree;
    this.limits = limits;
    root = subtree.cube();
    this.formula = Solvers.withUnits(formula, root);
    Recipe recipe = outer.recipe();
    // Only one solver would hear of a model's negation, and only CDCL follows a theory.
    boolean isPlain = recipe.takesAnyModel();
    conqueror = isPlain ? champion.conqueror() : Approach.CUBES;
    Part<ProofChecker> checker = recipe.storage().checker();
    Context context = checker.context().withThreads(outer.resources().threads());
    recording = CertifyingChecker.of(checker.provider()).record(this.formula, context);
    Recipe own = isPlain ? recipe.with(champion.choices()) : recipe;
    run = new Run(outer.resources().alone(), own, new SerialListener(null), limits);
    run.verifyBy(recording.verification());
    tree = new CubeTree(run, List.of(Cube.EMPTY));
  }

  /**
   * Searches until the subtree is closed, a piece is full, or a limit is reached.
   *
   * @param projection the variables that tell models apart, in an enumeration
   * @return a model of the job's formula, if that is the job's answer
   */
  public @Nullable Model search(BitSet projection, BooleanSupplier aThreadIsIdle) {
    long start = run.now();
    plant(subtree, tree.roots().get(0));
    run.stopWhen(() -> isFull(aThreadIsIdle));
    try (Solvers solvers = new Solvers(run, formula, new Exchange())) {
      searchTree(solvers);
      while (run.recipe().enumerates() && run.result() instanceof Result.Satisfiable found) {
        exclude(found.model(), projection, solvers.of(0).cdcl());
        run.reopen(limits);
        searchTree(solvers);
      }
    }
    seconds = (run.now() - start) / 1e9;
    outer.statistics().add(run.statistics().counts());
    return run.result() instanceof Result.Satisfiable found ? found.model() : null;
  }

  private void plant(Branch branch, CubeNode node) {
    if (branch.isFork()) {
      double part = branch.share() > 0 ? branch.positive().share() / branch.share() : 0.5;
      CubeTree.Halves halves = requireNonNull(tree.split(node, branch.variable(), part, false));
      plant(branch.positive(), halves.first());
      plant(branch.negative(), halves.second());
    }
  }

  /** The scope of a replay has one conqueror and no tuning, for which a piece is too short. */
  private void searchTree(Solvers solvers) {
    new CubeSearch(run, solvers, tree, Assignment.replay(run.recipe(), conqueror)).search();
  }

  private void exclude(Model found, BitSet projection, CdclAdapter cdcl) {
    Model model = found.resized(run.recipe().variables(formula));
    AnswerChecks.satisfying(model, formula, formula.clauses());
    models.add(AnswerChecks.accepted(model, run.recipe().theory()));
    int[] negation =
        projection.stream().map(each -> model.satisfies(each) ? -each : each).toArray();
    RunLog.of(cdcl.log()).assume(negation, negation.length);
    cdcl.addLemma(negation);
  }

  /** Solvers ask at every conflict, so the tree is looked at only when a cube has just closed. */
  private boolean isFull(BooleanSupplier aThreadIsIdle) {
    if (tree.closedShare() == closedShare) {
      return false;
    }
    closedShare = tree.closedShare();
    if (!JobPolicy.mayEndAPiece(recording.fullness(), aThreadIsIdle.getAsBoolean())) {
      return false;
    }
    LongSummaryStatistics work = closedWork();
    return JobPolicy.endsAPiece(recording.fullness(), work.getMax(), work.getSum());
  }

  private LongSummaryStatistics closedWork() {
    return leaves().filter(leaf -> !leaf.isOpen()).mapToLong(CubeNode::work).summaryStatistics();
  }

  private Stream<CubeNode> leaves() {
    return tree.roots().get(0).leaves();
  }

  /** Returns the leaves that the search has left. They cover the subtree's cube. */
  public List<Leaf> result() {
    if (run.result() instanceof Result.Unsatisfiable) {
      return List.of(new Leaf(tree.roots().get(0), true, seconds));
    }
    LongSummaryStatistics work = closedWork();
    return leaves()
        .map(
            leaf ->
                !leaf.isOpen() && JobPolicy.isWorthAPiece(leaf.work(), work.getMax())
                    ? new Leaf(leaf, true, seconds * leaf.work() / Math.max(1, work.getSum()))
                    : new Leaf(leaf, false, 0))
        .toList();
  }

  /** A cube that is a piece, or is open. */
  public final class Leaf {
    private final CubeNode node;
    private final boolean isPiece;
    private final double ownSeconds;

    private Leaf(CubeNode node, boolean isPiece, double ownSeconds) {
      this.node = node;
      this.isPiece = isPiece;
      this.ownSeconds = ownSeconds;
    }

    public boolean isPiece() {
      return isPiece;
    }

    public Cube cube() {
      return Cube.of(Ints.concat(root.toArray(), node.cube().toArray()));
    }

    Entry entry(Entry.@Nullable Closed closed) {
      return new Entry(cube(), subtree.share() * node.share(), ownSeconds, closed);
    }

    List<Model> models() {
      return models.stream().filter(model -> model.satisfies(node.cube())).toList();
    }

    /** Writes a piece's proof, and returns its axioms. */
    public Formula writeProof(OutputStream lrat) throws IOException {
      return recording.write(node.cube(), node.isOpen() ? null : node.negation(), lrat);
    }
  }
}

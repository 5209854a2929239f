package org.cubeandconquer.engine;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.CubeEvent;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.CounterProvider;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.engine.counting.Contest;
import org.cubeandconquer.engine.counting.Counting;
import org.cubeandconquer.engine.counting.SharedCounter;
import org.cubeandconquer.engine.journal.JournalIdentity;
import org.cubeandconquer.engine.journal.JournalRecord;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.search.Assignment;
import org.cubeandconquer.engine.search.CubeSearch;
import org.cubeandconquer.engine.search.ModelSink;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.engine.tree.CubeNode;
import org.cubeandconquer.engine.tree.CubeTree;
import org.jspecify.annotations.Nullable;

/** The call that starts from the empty cube and ends when it is closed, as no model ends it. */
final class ModelsJob {
  private final Job job;
  private final Run run;
  private final Formula formula;
  private final BitSet chosen;
  private final long most;
  private final CubeTree tree;

  /**
   * Makes the job.
   *
   * @param variables tell models apart; null for all
   */
  ModelsJob(Job job, Formula formula, @Nullable BitSet variables, long most) {
    this.job = job;
    this.formula = formula;
    this.most = most;
    run = job.run;
    chosen = projection(variables, job.recipe.variables(formula));
    tree = new CubeTree(run, List.of(Cube.EMPTY));
  }

  /** Lists the models for a consumer or, if that is null, counts them in the fastest way. */
  ModelCount run(@Nullable Consumer<Model> consumer) {
    try (JobStorage storage = job.storage) {
      JournalIdentity identity = JournalIdentity.of(formula).counting(chosen);
      storage.open(format -> JournalRecord.Opening.of(identity, format));
      // Each start with a limit must carry on after particular models, which only listing can.
      boolean lists = consumer != null || (most != Long.MAX_VALUE && storage.hasJournal());
      Part<CounterProvider> counter = lists ? null : job.recipe.counter().orElse(null);
      return counter == null ? byListing(consumer) : byCounter(counter);
    }
  }

  private ModelCount byListing(@Nullable Consumer<Model> consumer) {
    BigInteger earlier = job.storage.restored(tree).models();
    run.guard(() -> list(consumer, null));
    job.storage.endSearch();
    return ModelCount.of(tree.models(), earlier, most, job.outcome(formula));
  }

  private ModelCount byCounter(Part<CounterProvider> counter) {
    SharedCounter shared = new SharedCounter(formula, chosen, new BitSet());
    Counting counting = new Counting(run, counter, shared, Cube.EMPTY, most);
    job.storage.resume(counting);
    BigInteger earlier = job.storage.restored(tree).models();
    if (!run.isOver()) {
      run.guard(() -> list(null, Contest.open(run, counting, formula, chosen, earlier)));
    }
    run.guard(() -> reconcile(counting));
    counting.report();
    job.storage.endSearch();
    return ModelCount.of(counting.models(), BigInteger.ZERO, most, job.outcome(formula));
  }

  private void list(@Nullable Consumer<Model> consumer, @Nullable Contest contest) {
    if (run.isOver()) {
      return;
    }
    Formula searched = job.simplifying.toEnumerate(formula, chosen);
    try (Solvers solvers = job.solversOf(searched)) {
      run.listener().phase(Phase.CONQUER);
      int size = job.recipe.variables(formula);
      UnaryOperator<Model> checked = model -> job.extended(model, formula, size);
      ModelSink sink = new ModelSink(run, searched, chosen, checked, consumer, most, contest);
      new CubeSearch(run, solvers, tree, Assignment.models(sink)).searchWithoutConquering();
    }
  }

  /** Gives each side the other's result, so that a journal's tree holds an exact count. */
  private void reconcile(Counting counting) {
    // A simplifier or a solver may have refuted the formula and left the tree open.
    boolean listedAll = !counting.isExact() && run.result() instanceof Result.Unsatisfiable;
    counting.raise(tree.models(), listedAll || tree.isClosed());
    if (counting.isExact()) {
      CubeNode root = tree.roots().get(0);
      tree.addModels(
          counting.models().subtract(tree.models()),
          () -> tree.refute(root, CubeEvent.Refuter.CONQUER, Approach.CUBES, ProofLog.NONE));
    }
  }

  /** Returns a new set of some variables, or of all if they are null. */
  static BitSet projection(@Nullable BitSet variables, int size) {
    BitSet chosen = new BitSet();
    chosen.set(1, size + 1);
    if (variables != null) {
      checkArgument(
          variables.stream().allMatch(chosen::get),
          "models are told apart by variables from 1 to %s",
          size);
      chosen.and(variables);
    }
    return chosen;
  }
}

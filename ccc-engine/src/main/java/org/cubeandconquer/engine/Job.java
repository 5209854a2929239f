package org.cubeandconquer.engine;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.spi.Predictor;
import org.cubeandconquer.api.spi.SearcherProvider;
import org.cubeandconquer.api.spi.Verification;
import org.cubeandconquer.engine.cover.CoverCheck;
import org.cubeandconquer.engine.estimate.Estimator;
import org.cubeandconquer.engine.journal.CubeBlock;
import org.cubeandconquer.engine.journal.JournalIdentity;
import org.cubeandconquer.engine.journal.JournalRecord;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.Splitting;
import org.cubeandconquer.engine.run.Verifying;
import org.cubeandconquer.engine.search.CubeSearch;
import org.cubeandconquer.engine.search.ModelSink;
import org.cubeandconquer.engine.solvers.AnswerChecks;
import org.cubeandconquer.engine.solvers.CdclAdapter;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.engine.tree.CubeTree;
import org.cubeandconquer.predictor.policy.Policy;
import org.cubeandconquer.predictor.policy.Sampling;
import org.cubeandconquer.predictor.policy.Scope;
import org.cubeandconquer.predictor.policy.Sharing;
import org.jspecify.annotations.Nullable;

/**
 * One call of a {@link Ccc}. Every call is the same job: simplify a formula, search a tree of its
 * cubes, and check the answer. Calls differ in the tree that they start from, and in when they end.
 */
final class Job {
  final JobParts parts;
  final Run run;
  private final JobStorage storage;
  private final Simplifying simplifying;

  /** How many of the formula's first clauses a model must satisfy. */
  private int clausesAsked = Integer.MAX_VALUE;

  /** What the answer unsatisfiable means. */
  private JournalRecord refutation = new JournalRecord.Refuted();

  /** The cubes that the answer unsatisfiable says are refuted. */
  private Iterable<Cube> claimed = List.of(Cube.EMPTY);

  Job(JobParts parts, Limits limits, @Nullable Path journal, @Nullable OutputStream proof) {
    this.parts = parts;
    run = parts.newRun(limits);
    storage = new JobStorage(parts, run, journal, proof);
    simplifying = new Simplifying(parts, run, storage);
  }

  /** Starts from the empty cube, and ends with a model or when that cube is closed. */
  Outcome solve(Formula formula) {
    return stored(
        formula,
        parts.kindsOfMode(),
        format -> JournalRecord.Opening.of(JournalIdentity.of(formula), format),
        () -> {
          openWithCdcl(formula);
          if (!run.isOver()) {
            searchFormula(formula, parts.newPredictor(), parts.searcher());
          }
        });
  }

  /** Starts as {@link #solve} does, and ends when the predictor has a verdict. */
  Prediction predict(Formula formula) {
    parts.require(parts.kindsOfMode(), false);
    AtomicReference<@Nullable Approach> verdict = new AtomicReference<>();
    Supplier<Predictor> predictor = Suppliers.memoize(parts::newPredictor);
    run.stopWhen(() -> verdict.get() != null);
    Progress evidence =
        searchFormula(
            formula,
            (progress, worker) -> {
              predictor
                  .get()
                  .verdict(progress)
                  .ifPresent(found -> verdict.compareAndSet(null, found));
              return predictor.get().next(progress, worker);
            },
            Optional.empty());
    return new Prediction(verdict.get(), evidence, outcome(formula));
  }

  private Progress searchFormula(
      Formula formula, Predictor predictor, Optional<Part<SearcherProvider>> searcher) {
    try (Solvers solvers = solversOf(simplifying.toSolve(formula))) {
      Policy policy = new Policy(predictor, Scope.FORMULA, run.tuning());
      CubeTree tree = storage.restored(new CubeTree(run, List.of(Cube.EMPTY)));
      CubeSearch search = new CubeSearch(run, solvers, tree, policy, parts.splittingAhead());
      searcher.ifPresent(search::addSearcher);
      run.guard(
          () -> {
            run.listener().phase(parts.mode == Mode.CDCL ? Phase.CDCL : Phase.CUBE);
            if (parts.kindsOfMode().contains(Kind.CONQUER)) {
              search.conquer(parts.strategy());
            } else {
              search.searchWithoutStrategy();
            }
          });
      return search.progress();
    }
  }

  /**
   * Gives a small formula a few conflicts, unless that could pass over what the user named, or
   * leave lemmas in a proof: simplifiers count on its holding just the formula.
   */
  private void openWithCdcl(Formula formula) {
    int conflicts = run.tuning().openingConflicts(formula);
    if (conflicts > 0 && parts.allowsAnOpening() && !run.isProving() && storage.base() == null) {
      try (CdclAdapter cdcl = CdclAdapter.alone(run, formula)) {
        Limits few = run.limits().withConflicts(conflicts);
        run.timed(Phase.CDCL, () -> cdcl.solve(Cube.EMPTY, Sharing.NONE, few));
      }
    }
  }

  /** Starts from given cubes, and ends with a model or when they are closed. */
  Outcome conquer(CubeList list, boolean partial) {
    Formula formula = list.formula();
    boolean mustCover = !partial && !list.isShard();
    Outcome outcome =
        stored(
            formula,
            JobParts.ALL_SOLVING_KINDS,
            format -> list.opening(partial, format),
            () -> conquerBlocks(formula, list.ownBlocks(), list.isShard(), mustCover));
    return list.isShard() && outcome.result() instanceof Result.Unsatisfiable
        ? outcome.with(new Result.Unknown(Result.Reason.SHARD_REFUTED))
        : outcome;
  }

  private void conquerBlocks(Formula all, List<CubeBlock> blocks, boolean shard, boolean cover) {
    // Later clauses could name any variable, so only a list with all its clauses first is
    // simplified.
    boolean plain = blocks.size() == 1 && blocks.get(0).formula().clauses() == all.clauses();
    Formula last = plain ? simplifying.toConquer(all, blocks.get(0).cubes(), shard) : all;
    run.listener().phase(Phase.CONQUER);
    try (Solvers solvers = solversOf(plain || blocks.isEmpty() ? last : blocks.get(0).formula())) {
      for (CubeBlock block : blocks) {
        if (!run.isOver()) {
          clausesAsked = block.formula().clauses();
          solvers.extend(plain ? last : block.formula());
          searchCubes(solvers, block.cubes(), plain ? Integer.MAX_VALUE : block.cubes().size());
        }
      }
      Iterable<Cube> refuted = Iterables.concat(Iterables.transform(blocks, CubeBlock::cubes));
      if (!run.isOver() && cover) {
        solvers.extend(last);
        CoverCheck.run(run, solvers.cdcl(0), refuted, 0);
      } else if (!run.isOver()) {
        refutedOnly(refuted);
      }
    }
  }

  /** Ends the run with the answer that some cubes are refuted, whatever the rest holds. */
  void refutedOnly(Iterable<Cube> cubes) {
    claimed = cubes;
    refutation = new JournalRecord.CubesRefuted();
    run.refuted();
  }

  private void searchCubes(Solvers solvers, Collection<Cube> cubes, int mostThreads) {
    CubeTree tree = storage.restored(new CubeTree(run, cubes));
    Predictor predictor;
    if (parts.takesCubesAsGiven()) {
      tree.openLeaves().forEach(tree::markCutOff);
      predictor = (progress, worker) -> Approach.CUBES;
    } else {
      predictor = parts.newPredictor();
    }
    Policy policy = new Policy(predictor, Scope.GIVEN_CUBES, run.tuning());
    new CubeSearch(run, solvers, tree, policy, Splitting.ON_DEMAND, mostThreads)
        .conquer(parts.strategy());
    tree.roots().forEach(root -> run.verifying().keepRefuted(root.negation()));
  }

  /** Starts from the empty cube, and ends when the cutoff has been reached everywhere. */
  Cubing cube(Formula formula, long mostCubes) {
    CubeTree tree = new CubeTree(run, List.of(Cube.EMPTY), mostCubes);
    try (Solvers solvers = solversToCube(formula)) {
      cubing(solvers, tree, parts.splittingAhead(), Integer.MAX_VALUE).cube();
      if (tree.isFull() && !run.isOver()) {
        // A depth-first walk that is cut short would leave half the space as one cube.
        tree = new CubeTree(run, List.of(Cube.EMPTY), mostCubes);
        solvers.closeLookaheads();
        cubing(solvers, tree, Splitting.LARGEST_FIRST, Integer.MAX_VALUE).cube();
      }
    }
    return new Cubing(outcome(formula), tree.roots().get(0));
  }

  Solvers solversToCube(Formula formula) {
    Formula simplified = simplifying.toCube(formula);
    run.listener().phase(Phase.CUBE);
    return solversOf(simplified);
  }

  CubeSearch cubing(Solvers solvers, CubeTree tree, Splitting splitting, int mostThreads) {
    Policy policy = new Policy((progress, worker) -> Approach.CCC, Scope.CUBING, run.tuning());
    return new CubeSearch(run, solvers, tree, policy, splitting, mostThreads);
  }

  /**
   * Starts from the empty cube, and ends when it is closed. A model closes only itself.
   *
   * @param variables tell models apart; null for all
   * @param consumer gets the models; null if they are only counted
   */
  ModelCount models(
      Formula formula, @Nullable BitSet variables, long most, @Nullable Consumer<Model> consumer) {
    BitSet chosen = new BitSet();
    chosen.set(1, parts.variables(formula) + 1);
    if (variables != null) {
      checkArgument(
          variables.stream().allMatch(chosen::get),
          "models are told apart by variables from 1 to %s",
          chosen.cardinality());
      chosen.and(variables);
    }
    parts.projectOn(chosen);
    try (storage) {
      JournalIdentity identity = JournalIdentity.of(formula).counting(chosen);
      storage.open(format -> JournalRecord.Opening.of(identity, format));
      Formula searched = simplifying.toSolve(formula);
      CubeTree tree = storage.restored(new CubeTree(run, List.of(Cube.EMPTY)));
      BigInteger earlier = tree.models();
      run.guard(
          () -> {
            try (Solvers solvers = solversOf(searched)) {
              run.listener().phase(Phase.CONQUER);
              Policy policy =
                  new Policy((now, worker) -> Approach.CUBES, Scope.MODELS, run.tuning());
              int size = parts.variables(formula);
              UnaryOperator<Model> checked = model -> extended(model, formula, size);
              new CubeSearch(run, solvers, tree, policy, Splitting.ON_DEMAND)
                  .enumerate(new ModelSink(run, searched, chosen, checked, consumer, most));
            }
          });
      storage.endSearch();
      return ModelCount.of(tree.models(), earlier, most, outcome(formula));
    }
  }

  /** Starts from samples of the formula's cubes, and ends when they agree. */
  Estimate estimate(Formula formula) {
    parts.require(parts.kindsOfMode(), false);
    Sampling sampling = new Sampling();
    try (Solvers solvers = solversOf(simplifying.toSolve(formula))) {
      run.listener().phase(Phase.CUBE);
      run.guard(() -> new Estimator(run, solvers, parts.seed()).sample(sampling));
    }
    return new Estimate(sampling.best(), outcome(formula));
  }

  /** Ends before the search. */
  Simplification simplify(Formula formula) {
    parts.require(Set.of(Kind.SIMPLIFIER), false);
    Simplification simplified = simplifying.alone(formula);
    parts.reportUnused(run);
    return simplified;
  }

  private Solvers solversOf(Formula formula) {
    return new Solvers(run, formula, storage.newExchange());
  }

  /**
   * Runs steps whose proof and progress are stored, unless a journal holds their answer.
   *
   * @param kinds must be able to log a proof, if there is one
   * @param opening gives a journal's first record, for the name of a proof format
   */
  Outcome stored(
      Formula formula,
      Set<Kind<?>> kinds,
      Function<String, JournalRecord.Opening> opening,
      Runnable steps) {
    parts.require(kinds, storage.isProofAskedFor());
    if (parts.verifyWith != null) {
      parts.requireVerifiable(kinds);
    }
    try (storage) {
      JournalRecord known = storage.open(opening);
      // A journal that was begun with a proof goes on with it, though nobody asks.
      parts.require(kinds, run.writesProof());
      if (known == null) {
        beginVerifying(formula);
      }
      run.guard(known == null ? steps : () -> recall(known));
      run.guard(this::endVerifying);
      storage.endSearch();
      Outcome outcome = verified(outcome(formula), formula);
      if (outcome.result() instanceof Result.Satisfiable satisfiable) {
        int clauses = Math.min(clausesAsked, formula.clauses());
        storage.keep(new JournalRecord.Satisfied(satisfiable.model(), clauses));
      } else if (outcome.result() instanceof Result.Unsatisfiable) {
        storage.keep(refutation);
      }
      return outcome;
    }
  }

  private void beginVerifying(Formula formula) {
    Verification verification = parts.newVerification(formula, run.limitsOfChecks());
    if (verification != null) {
      run.verifyBy(verification);
    }
  }

  /** Lets a refutation stand only if the check has reached it. */
  private void endVerifying() {
    Verifying verifying = run.verifying();
    if (verifying.isOn() && !run.hasFailed() && run.result() instanceof Result.Unsatisfiable) {
      verifying.requireRefuted(claimed);
      if (!verifying.flush()) {
        run.retract();
      }
    }
    run.statistics().add(verifying.statistics());
  }

  private Outcome verified(Outcome outcome, Formula formula) {
    if (parts.verifyWith == null || outcome.result() instanceof Result.Unknown) {
      return outcome;
    } else if (outcome.result() instanceof Result.Satisfiable) {
      return outcome.verified(
          "the model satisfies " + Math.min(clausesAsked, formula.clauses()) + " clauses");
    }
    return outcome.verified(
        run.verifying().isOn()
            ? parts.verifyWith.describe(outcome.statistics())
            : "by an earlier start, as the journal records");
  }

  /** Ends the run with the answer in a journal's record. A model will be checked again. */
  void recall(JournalRecord answer) {
    if (answer instanceof JournalRecord.Satisfied satisfied) {
      clausesAsked = satisfied.clauses();
      run.satisfied(satisfied.model());
    } else {
      refutation = answer;
      run.refuted();
    }
  }

  /** Returns the outcome, with a model extended and checked against the clauses as given. */
  private Outcome outcome(Formula formula) {
    Result result = run.result();
    if (result instanceof Result.Satisfiable satisfiable) {
      Model model = extended(satisfiable.model(), formula, parts.variables(formula));
      result = new Result.Satisfiable(AnswerChecks.accepted(model, parts.theory()));
    }
    parts.reportUnused(run);
    return new Outcome(result, run.statistics().counts(), run.statistics().times());
  }

  private Model extended(Model model, Formula formula, int variables) {
    return AnswerChecks.satisfying(
        simplifying.extend(model).resized(variables), formula, clausesAsked);
  }
}

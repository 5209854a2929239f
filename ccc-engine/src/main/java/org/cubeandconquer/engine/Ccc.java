package org.cubeandconquer.engine;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.JournalException;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.spi.CdclProvider;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Provider;
import org.cubeandconquer.engine.Request.Goal;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.RunTheory;
import org.cubeandconquer.engine.run.VerifyWith;
import org.jspecify.annotations.Nullable;

/**
 * A configured solver. It is immutable and holds nothing between calls, so one can serve many
 * threads at once and needs no closing.
 *
 * <p>A call ends soon after its thread is interrupted, and leaves no thread behind. Parts that
 * cannot work together are refused with an {@link IllegalArgumentException} before solving starts;
 * a part that fails later gives a {@link SolverException}, never an answer.
 */
public final class Ccc {
  private final Settings settings;
  private final @Nullable Path journal;
  private final CubeOptions splitting;
  private final @Nullable VerifyWith verifyWith;

  Ccc(
      Settings settings,
      @Nullable Path journal,
      CubeOptions splitting,
      @Nullable VerifyWith verifyWith) {
    this.verifyWith = verifyWith;
    this.settings = settings;
    this.journal = journal;
    this.splitting = splitting;
  }

  /** Returns a solver with the default mode and parts. */
  public static Ccc create() {
    return builder().build();
  }

  /** Returns a builder that starts from the defaults. */
  public static CccBuilder builder() {
    return new CccBuilder();
  }

  /**
   * Reads a DIMACS file, plain or compressed.
   *
   * @throws InputException if it is malformed or may have been cut short
   */
  public Formula read(Path file) throws IOException {
    return FormulaFile.read(settings, file);
  }

  /**
   * Returns this solver with a journal. Its calls that solve and conquer record their progress in
   * the folder, and the same call carries on from there, whatever the mode and the number of
   * threads are then. A proof grows in the journal, and is copied to the call's stream when the
   * answer is unsatisfiable. A folder that is in use, damaged, unwritable or of another question
   * gives a {@link JournalException}.
   */
  public Ccc withJournal(Path folder) {
    return new Ccc(settings, folder, splitting, verifyWith);
  }

  /**
   * Returns this solver with splitting kept to some variables: bit {@code v} for variable v. CDCL
   * gets the cubes in which none of them is free. A call's own {@link CubeOptions} come first.
   */
  public Ccc withSplitVariables(BitSet variables) {
    return new Ccc(settings, journal, splitting.withSplitVariables(variables), verifyWith);
  }

  /**
   * Returns this solver with its answers checked. Its calls that solve, conquer and merge check
   * each step while they search, and keep no proof. A step that fails gives a {@link
   * SolverException} that says where it is kept, and no answer. Other calls check nothing.
   *
   * @see Outcome#verification
   */
  public Ccc withVerification() {
    return new Ccc(settings, journal, splitting, new VerifyWith(List.of()));
  }

  /**
   * Returns this solver with its answers checked by an outside checker as well, a piece at a time.
   *
   * @param command the program and its arguments, in which {@code {formula}} and {@code {proof}}
   *     stand for a DIMACS file and an LRAT file. No shell reads it. It must print {@code s
   *     VERIFIED}.
   */
  public Ccc withVerification(List<String> command) {
    String all = String.join(" ", command);
    checkArgument(
        all.contains("{formula}") && all.contains("{proof}"),
        "a checker's command must name {formula} and {proof}, as in 'cake_lpr {formula} {proof}'");
    return new Ccc(settings, journal, splitting, new VerifyWith(List.copyOf(command)));
  }

  /** Solves a formula. */
  public Outcome solve(Formula formula) {
    return solve(formula, Limits.NONE);
  }

  /** Solves a formula. Limits on conflicts and work count all threads together, roughly. */
  public Outcome solve(Formula formula, Limits limits) {
    return solve(formula, Cube.EMPTY, limits);
  }

  /**
   * Solves a formula under assumptions, which a model satisfies too. The failed assumptions of a
   * refutation may be all of them: only those of an easy one are traced.
   */
  public Outcome solve(Formula formula, Cube assumptions, Limits limits) {
    return new SolveJob(job(Goal.SOLVE, limits, null)).solve(formula, assumptions);
  }

  /**
   * Solves a formula and streams a DRAT proof, which is complete if the answer is unsatisfiable.
   *
   * @param proof is flushed and left open
   * @throws IOException if the proof cannot be written
   */
  public Outcome solve(Formula formula, Limits limits, OutputStream proof) throws IOException {
    return writing(() -> new SolveJob(job(Goal.SOLVE, limits, proof)).solve(formula, Cube.EMPTY));
  }

  /** Returns the models of a formula, to list or to count. The mode makes no difference to that. */
  public Enumeration models(Formula formula) {
    return new Enumeration(this::modelsJob, formula, null, Long.MAX_VALUE, Limits.NONE);
  }

  /** Splits a formula into cubes: by lookahead alone in mode cc, and otherwise by the race. */
  public Cubing cube(Formula formula, CubeOptions options, Limits limits) {
    return CubeJob.run(cubeJob(options, limits), formula, options.maxCubes);
  }

  /**
   * Returns cubes that are made on the caller's thread as the stream is read. The formula has a
   * model exactly if it has one in some cube; at a limit, the stream ends with all that is still
   * unsplit. Close the stream to free its solvers.
   */
  public Stream<Cube> cubes(Formula formula, CubeOptions options, Limits limits) {
    if (options.maxCubes != Long.MAX_VALUE) {
      // Whether a bound is kept is known only at the end.
      return StreamSupport.stream(
          () -> cube(formula, options, limits).open().spliterator(), Spliterator.ORDERED, false);
    }
    LazyCubes cubes = new LazyCubes(cubeJob(options, limits), formula);
    return Streams.stream(cubes).onClose(cubes::close);
  }

  /**
   * Solves given cubes. The answer is unsatisfiable only if they are all refuted and also cover the
   * search space. A model satisfies one cube and the clauses before it. Modes auto, cdcl and
   * lookahead work on the cubes as they would on the formula; the paper's modes, and a conquer
   * strategy other than the default, get them as they are.
   */
  public Outcome conquer(CubeList cubes, Limits limits) {
    return new GivenCubesJob(job(Goal.CONQUER, limits, null)).conquer(cubes, false);
  }

  /**
   * Solves given cubes and streams a DRAT proof against all the list's clauses.
   *
   * @param proof is flushed and left open
   * @throws IOException if the proof cannot be written
   */
  public Outcome conquer(CubeList cubes, Limits limits, OutputStream proof) throws IOException {
    return writing(() -> new GivenCubesJob(job(Goal.CONQUER, limits, proof)).conquer(cubes, false));
  }

  /**
   * Solves given cubes that need not cover the search space. Unsatisfiable means only that every
   * one of them is refuted.
   */
  public Outcome conquerPartial(CubeList cubes, Limits limits) {
    return new GivenCubesJob(job(Goal.CONQUER, limits, null)).conquer(cubes, true);
  }

  /**
   * Joins the journals of shards, which it does not change. The answer is unsatisfiable only if
   * their cubes are all refuted and, unless they were conquered as partial, cover the search space.
   *
   * @throws JournalException if one is damaged, or they do not belong together
   */
  public Merger merge(List<Path> journals, Limits limits) {
    return new ShardMerge(plainJob(Goal.MERGE, settings.mode, limits, null), null).merge(journals);
  }

  /**
   * Joins the journals of shards, and their proofs into one, which is complete if the answer is
   * unsatisfiable.
   *
   * @param proof is flushed and left open
   * @throws JournalException if one is damaged or has no proof, or they do not belong together
   * @throws IOException if the proof cannot be written
   */
  public Merger merge(List<Path> journals, Limits limits, OutputStream proof) throws IOException {
    return writing(
        () ->
            new ShardMerge(plainJob(Goal.MERGE, settings.mode, limits, proof), proof)
                .merge(journals));
  }

  /** Runs the default mode until the predictor has a verdict. */
  public Prediction predict(Formula formula, Limits limits) {
    return new SolveJob(plainJob(Goal.SOLVE, Mode.AUTO, limits, null)).predict(formula);
  }

  /**
   * Solves a random sample of cubes, for a few seconds and at most a minute, to estimate the cost
   * of them all.
   */
  public Estimate estimate(Formula formula, Limits limits) {
    return new SolveJob(plainJob(Goal.SOLVE, Mode.AUTO, limits, null)).estimate(formula);
  }

  /**
   * Simplifies a formula, without adding variables. It breaks symmetry, so the result may have
   * fewer models. At a limit it returns what it has reached.
   */
  public Simplification simplify(Formula formula, Limits limits) {
    return plainJob(Goal.SIMPLIFY, settings.mode, limits, null).simplify(formula);
  }

  /** Returns a solver of batches of a formula's cubes. Each batch gets this solver's threads. */
  public BatchSolver batches(Formula formula) {
    return new BatchSolver(settings, request(Goal.CONQUER, settings.mode), formula);
  }

  /** Returns an incremental CDCL solver with this solver's options, seed and theory. */
  public IncrementalSolver incremental() {
    Part<CdclProvider> cdcl = new CdclHeuristics(settings, Usage.unheard()).solver();
    RunTheory theory = settings.theory(Usage.unheard());
    return cdcl.provider().create(theory == null ? cdcl.context() : theory.addTo(cdcl.context()));
  }

  /**
   * Returns a solver that keeps its clauses, and hands each call to {@link #solve(Formula, Cube,
   * Limits)}: to all threads and parts, and to the check if this solver verifies. It learns nothing
   * from call to call, so it suits a few hard calls, where {@link #incremental} suits many. It has
   * no scopes and no cardinality constraints, and keeps no journal.
   */
  public IncrementalSolver parallel() {
    return new ParallelSolver(new Ccc(settings, null, splitting, verifyWith));
  }

  /** Returns the providers that it can choose from. */
  public Providers providers() {
    return settings.providers();
  }

  /** Returns the chosen provider of a kind, or else {@link Kind#defaultProvider}. */
  public <P extends Provider> P provider(Kind<P> kind) {
    return settings.part(kind).provider();
  }

  /** Returns the seed and the options to call a provider with, such as a format or a checker. */
  public <P extends Provider> Context context(Kind<P> kind, P provider) {
    return settings.context(kind, provider).withThreads(settings.resources.threads());
  }

  /** Returns a run on given cubes or on their models. The package {@code job} looks it up. */
  Run newRun(boolean enumerates, Limits limits) {
    return plainJob(enumerates ? Goal.MODELS : Goal.CONQUER, settings.mode, limits, null).run;
  }

  private Request request(Goal goal, Mode mode) {
    return new Request(goal, mode, splitting, verifyWith);
  }

  private Job job(Goal goal, Limits limits, @Nullable OutputStream proof) {
    return new Job(settings, request(goal, settings.mode), limits, journal, proof);
  }

  /** Returns a job that keeps no journal. */
  private Job plainJob(Goal goal, Mode mode, Limits limits, @Nullable OutputStream proof) {
    return new Job(settings, request(goal, mode), limits, null, proof);
  }

  /** Splitting keeps to the variables that tell models apart, so that cubes divide the models. */
  private Job modelsJob(@Nullable BitSet projection, Limits limits) {
    checkArgument(verifyWith == null, "a count of models cannot be verified; do not ask for that");
    CubeOptions cubes = projection == null ? splitting : splitting.within(projection);
    return new Job(
        settings, new Request(Goal.MODELS, settings.mode, cubes, null), limits, journal, null);
  }

  private Job cubeJob(CubeOptions options, Limits limits) {
    Mode mode = settings.mode == Mode.CC ? Mode.CC : Mode.CCC;
    CubeOptions both =
        options.splitVariables == null && splitting.splitVariables != null
            ? options.withSplitVariables(splitting.splitVariables)
            : options;
    return new Job(settings, new Request(Goal.CUBE, mode, both, null), limits, null, null);
  }

  private static <T> T writing(Supplier<T> call) throws IOException {
    try {
      return call.get();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}

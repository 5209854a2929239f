package org.cubeandconquer.engine;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.spi.Verification;
import org.cubeandconquer.engine.journal.JournalRecord;
import org.cubeandconquer.engine.run.Recipe;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.SerialListener;
import org.cubeandconquer.engine.run.VerifyWith;
import org.cubeandconquer.engine.run.Verifying;
import org.cubeandconquer.engine.solvers.AnswerChecks;
import org.cubeandconquer.engine.solvers.Solvers;
import org.jspecify.annotations.Nullable;

/**
 * One call of a {@link Ccc}. Every call is the same job: simplify a formula, search a tree of its
 * cubes, and check the answer. This is what they all do before and after the search; {@link
 * SolveJob} and its like say which tree a call starts from, and when it ends.
 */
final class Job {
  final Recipe recipe;
  final Run run;
  final JobStorage storage;
  final Simplifying simplifying;
  private final Settings settings;
  private final Usage usage;

  /** How many of the formula's first clauses a model must satisfy. */
  int clausesAsked = Integer.MAX_VALUE;

  /** What the answer unsatisfiable means. */
  private JournalRecord refutation = new JournalRecord.Refuted();

  /** The cubes that the answer unsatisfiable says are refuted. */
  private Iterable<Cube> claimed = List.of(Cube.EMPTY);

  Job(
      Settings settings,
      Request request,
      Limits limits,
      @Nullable Path journal,
      @Nullable OutputStream proof) {
    this.settings = settings;
    usage = new Usage(new SerialListener(settings.listener));
    recipe = Recipes.resolve(settings, request, usage);
    recipe.require(proof != null);
    checkArgument(
        journal == null
            || recipe.theory() == null
            || !(settings.part(Kind.THEORY).provider() instanceof Lambdas.Named),
        "a journal knows a theory by its name; choose a TheoryProvider, with CccBuilder.use");
    run = new Run(settings.resources, recipe, usage.listener, limits);
    storage = new JobStorage(run, journal, proof);
    simplifying = new Simplifying(run, storage);
  }

  Solvers solversOf(Formula formula) {
    return new Solvers(run, formula, storage.newExchange());
  }

  /** Ends the run with the answer that some cubes are refuted, whatever the rest holds. */
  void refutedOnly(Iterable<Cube> cubes) {
    claimed = cubes;
    refutation = new JournalRecord.CubesRefuted();
    run.refuted();
  }

  /** Ends before the search. */
  Simplification simplify(Formula formula) {
    Simplification simplified = simplifying.alone(formula);
    reportUnused();
    return simplified;
  }

  /** Tells the listener of each choice that the job has not used. */
  void reportUnused() {
    usage.report(settings.choices, settings);
  }

  /**
   * Runs steps whose proof and progress are stored, unless a journal holds their answer.
   *
   * @param opening gives a journal's first record, for the name of a proof format
   */
  Outcome stored(Formula formula, Function<String, JournalRecord.Opening> opening, Runnable steps) {
    recipe.requireVerifiable();
    try (storage) {
      Verification hinted = storage.openHinted(formula);
      JournalRecord known = hinted == null ? storage.open(opening) : null;
      // A journal that was begun with a proof goes on with it, though nobody asks.
      recipe.require(run.writesProof());
      if (hinted != null) {
        run.verifyBy(hinted);
      } else if (known == null) {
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
    Verification verification = recipe.storage().newVerification(formula, run.limitsOfChecks());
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
    VerifyWith verifyWith = recipe.verifyWith();
    if (verifyWith == null || outcome.result() instanceof Result.Unknown) {
      return outcome;
    } else if (outcome.result() instanceof Result.Satisfiable) {
      return outcome.verified(
          "the model satisfies " + Math.min(clausesAsked, formula.clauses()) + " clauses");
    }
    return outcome.verified(
        run.verifying().isOn()
            ? verifyWith.describe(outcome.statistics())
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
  Outcome outcome(Formula formula) {
    Result result = run.result();
    if (result instanceof Result.Satisfiable satisfiable) {
      Model model = extended(satisfiable.model(), formula, recipe.variables(formula));
      result = new Result.Satisfiable(AnswerChecks.accepted(model, recipe.theory()));
    }
    run.tuner().winner().ifPresent(best -> run.listener().notice("tuned: " + best.flags()));
    reportUnused();
    return new Outcome(result, run.statistics().counts(), run.statistics().times());
  }

  Model extended(Model model, Formula formula, int variables) {
    return AnswerChecks.satisfying(
        simplifying.extend(model).resized(variables), formula, clausesAsked);
  }
}

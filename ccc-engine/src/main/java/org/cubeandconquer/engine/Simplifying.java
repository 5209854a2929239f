package org.cubeandconquer.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.engine.run.Recipe;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.RunLog;
import org.cubeandconquer.engine.run.Simplifiers;
import org.cubeandconquer.engine.run.Simplifiers.Leave;
import org.cubeandconquer.engine.run.WithoutDeletions;
import org.jspecify.annotations.Nullable;

/** The way from a job's formula to the one that it searches, and back from that one's model. */
final class Simplifying {
  private final Recipe recipe;
  private final Run run;
  private final JobStorage storage;
  private @Nullable Simplification result;
  private Cube suggested = Cube.EMPTY;

  Simplifying(Run run, JobStorage storage) {
    recipe = run.recipe();
    this.run = run;
    this.storage = storage;
  }

  /** If only the answer and any one model matter, the simplifiers may do anything. */
  Formula toSolve(Formula formula) {
    Leave leave = recipe.takesAnyModel() ? Leave.ANYTHING : Leave.NOTHING;
    return beforeSearch(formula, recipe.frozen(), leave, false);
  }

  /** The models must stay as they are on the variables that tell them apart. */
  Formula toEnumerate(Formula formula, BitSet projection) {
    BitSet frozen = recipe.frozen();
    frozen.or(projection);
    return beforeSearch(formula, frozen, Leave.NOTHING, false);
  }

  /** The cubes must hold for the user's own formula. */
  Formula toCube(Formula formula) {
    return beforeSearch(formula, recipe.frozen(), Leave.NOTHING, false);
  }

  /** The cubes' variables must stay, and so must the clauses that another shard's proof needs. */
  Formula toConquer(Formula formula, Collection<Cube> cubes, boolean shard) {
    BitSet frozen = recipe.frozen();
    for (Cube cube : cubes) {
      Arrays.stream(cube.toArray()).map(Math::abs).forEach(frozen::set);
    }
    return beforeSearch(formula, frozen, Leave.NOTHING, shard);
  }

  /** No search follows. The result is as satisfiable, and has no other variables. */
  Simplification alone(Formula formula) {
    try {
      Leave leave = recipe.takesAnyModel() ? Leave.REMOVE_MODELS : Leave.NOTHING;
      return simplify(formula, recipe.observed(), leave, ProofLog.NONE);
    } catch (RuntimeException failure) {
      throw new SolverException("the simplifier failed: " + failure, failure);
    }
  }

  /** Takes the result from the journal if that has it. A refutation or a failure ends the run. */
  private Formula beforeSearch(Formula formula, BitSet frozen, Leave leave, boolean shard) {
    run.guard(
        () -> {
          Simplification stored = storage.base();
          Simplification base =
              stored == null ? simplify(formula, frozen, leave, newLog(frozen, shard)) : stored;
          run.verifying().search(base.formula(), stored != null);
          if (!shard && !storage.hasJournal()) {
            run.proofVariables()
                .openAbove(Math.max(formula.variables(), base.formula().variables()));
          }
          result = base;
          if (Simplifiers.isRefuted(base.formula())) {
            run.refuted(run.newLog());
          }
          // A simplification that was cut short would weigh on every later start.
          if (stored == null && !run.isOver()) {
            storage.keepBase(base);
          }
        });
    return result == null ? formula : result.formula();
  }

  private ProofLog newLog(BitSet frozen, boolean shard) {
    ProofLog log = run.newSimplifierLog(frozen);
    return shard ? RunLog.of(log).withFile(WithoutDeletions::new) : log;
  }

  private Simplification simplify(Formula formula, BitSet frozen, Leave leave, ProofLog log) {
    return Simplifiers.run(run, formula, frozen, leave, log, some -> suggested = some);
  }

  /** Returns the values that a simplifier would have the search try first. */
  Cube suggested() {
    return suggested;
  }

  /** Returns the model of the job's formula that extends one of the searched formula. */
  Model extend(Model model) {
    return result == null ? model : result.reconstruction().extend(model);
  }
}

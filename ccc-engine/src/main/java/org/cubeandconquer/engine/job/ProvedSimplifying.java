package org.cubeandconquer.engine.job;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.spi.Ability;
import org.cubeandconquer.api.spi.ProofFormat;
import org.cubeandconquer.api.spi.Simplifier;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Recipe;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.Simplifiers;

/** Simplifies a formula, and writes the steps that lead to the result. */
public final class ProvedSimplifying {
  private ProvedSimplifying() {}

  /**
   * Does {@link Ccc#simplify}, with a proof in the solver's format. Any refutation of the result
   * can be appended to it. The stream is flushed and left open.
   */
  public static Simplification of(Ccc ccc, Formula formula, Limits limits, OutputStream proof)
      throws IOException {
    Run run = Runs.of(ccc, false, limits);
    Recipe recipe = run.recipe();
    checkArgument(recipe.theory() == null, "the steps of simplify know no theory; drop either");
    Part<Simplifier> simplifier = recipe.simplifier();
    checkArgument(
        simplifier.provider().abilities().contains(Ability.PROOFS),
        "the simplifier provider '%s' cannot log a proof; choose another, or ask for no proof",
        simplifier.provider().name());
    try {
      return write(run, formula, new BitSet(), recipe.storage().proofFormat(), proof, false);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  /** Simplifies with any leave, and says whether the result may have variables of its own. */
  static Simplification write(
      Run run,
      Formula formula,
      BitSet frozen,
      Part<ProofFormat> format,
      OutputStream proof,
      boolean mayHaveNewVariables)
      throws IOException {
    ProofFormat.Writer writer = format.provider().write(proof, format.context());
    LiveClauses log = new LiveClauses(formula, writer.newLog(), mayHaveNewVariables);
    Simplification result =
        Simplifiers.run(run, formula, frozen, Simplifiers.Leave.ANYTHING, log, suggested -> {});
    log.endAt(result.formula());
    writer.finish();
    return result;
  }
}

package org.cubeandconquer.engine.job;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.spi.ProofFormat;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.engine.estimate.Branch;
import org.cubeandconquer.engine.job.store.Entry;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Recipe;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.Simplifiers;
import org.cubeandconquer.engine.run.Simplifiers.Leave;
import org.cubeandconquer.predictor.policy.Candidate;
import org.jspecify.annotations.Nullable;

/**
 * Where a job starts from.
 *
 * @param simplified the formula that it searches, and the way back
 * @param learned clauses that follow from that
 * @param tree the cubes
 * @param closed what a journal has closed
 * @param seconds what the journal has spent
 * @param champion the journal's, or null
 * @param model the journal's model of the user's formula, or null
 */
record Start(
    Simplification simplified,
    Formula learned,
    Branch tree,
    List<Entry> closed,
    double seconds,
    @Nullable Candidate champion,
    @Nullable Model model) {
  /**
   * Simplifies a formula as far as the question allows.
   *
   * @param steps takes their proof, or is null if there is no certificate
   */
  static Start of(Run run, JobWish wish, @Nullable OutputStream steps) throws IOException {
    Recipe recipe = run.recipe();
    Formula formula = Simplifiers.declaring(wish.formula(), recipe.variables(wish.formula()));
    BitSet frozen = recipe.frozen();
    Branch tree = Branch.open(1);
    if (wish.cubes() != null) {
      tree = treeOf(wish.cubes(), formula, wish.projection(), run);
      frozen.or(wish.cubes().variables());
    }
    Simplification simplified;
    if (recipe.enumerates() || (steps != null && recipe.theory() != null)) {
      // An enumeration simplifies each cube itself. No checker could tell that steps suit axioms.
      simplified = Simplification.unchanged(formula);
    } else if (steps == null) {
      Leave leave = recipe.takesAnyModel() ? Leave.ANYTHING : Leave.NOTHING;
      simplified = Simplifiers.run(run, formula, frozen, leave, ProofLog.NONE, suggested -> {});
    } else {
      Part<ProofFormat> sr = recipe.storage().proofFormatNamed().apply("sr");
      simplified = ProvedSimplifying.write(run, formula, frozen, sr, steps, true);
    }
    return new Start(tidy(simplified, formula), Formula.of(), tree, List.of(), 0, null, null);
  }

  private static Branch treeOf(
      GivenCubes cubes, Formula formula, @Nullable BitSet projection, Run run) {
    for (int variable : cubes.variables().stream().toArray()) {
      checkArgument(
          variable <= formula.variables(),
          "a cube has variable %s, and the formula has not",
          variable);
      checkArgument(
          projection == null || projection.get(variable),
          "a cube has variable %s, which does not tell models apart, so some would count twice",
          variable);
    }
    Branch tree = cubes.tree();
    if (cubes.gaps() > 0) {
      String gaps = cubes.gaps() + (cubes.gaps() == 1 ? " gap" : " gaps");
      run.listener()
          .notice("the cubes leave " + gaps + " in their tree, which will be searched too");
    }
    tree.scale(1 / tree.share());
    return tree;
  }

  /**
   * Drops tautologies and repeated literals, on which checkers differ, and keeps the variables that
   * a cube or a model may name declared.
   */
  static Simplification tidy(Simplification simplified, Formula original) {
    int variables = Math.max(original.variables(), simplified.formula().variables());
    Formula.Builder tidy = Formula.builder().declareVariables(variables);
    simplified
        .formula()
        .forEach(
            (literals, size) -> {
              int[] distinct = Arrays.stream(literals, 0, size).distinct().toArray();
              if (Arrays.stream(distinct).map(Math::abs).distinct().count() == distinct.length) {
                tidy.add(distinct);
              }
            });
    return new Simplification(tidy.build(), simplified.reconstruction(), simplified.statistics());
  }
}

package org.cubeandconquer.engine;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.engine.journal.JournalIdentity;
import org.cubeandconquer.engine.journal.JournalRecord;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.search.Assignment;
import org.cubeandconquer.engine.search.CubeSearch;
import org.cubeandconquer.engine.search.ModelSink;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.engine.tree.CubeTree;
import org.jspecify.annotations.Nullable;

/** The call that starts from the empty cube and ends when it is closed, as no model ends it. */
final class ModelsJob {
  private ModelsJob() {}

  /**
   * Lists or counts the models.
   *
   * @param variables tell models apart; null for all
   * @param consumer gets the models; null if they are only counted
   */
  static ModelCount run(
      Job job,
      Formula formula,
      @Nullable BitSet variables,
      long most,
      @Nullable Consumer<Model> consumer) {
    Run run = job.run;
    int size = job.recipe.variables(formula);
    BitSet chosen = projection(variables, size);
    try (JobStorage storage = job.storage) {
      JournalIdentity identity = JournalIdentity.of(formula).counting(chosen);
      storage.open(format -> JournalRecord.Opening.of(identity, format));
      Formula searched = job.simplifying.toEnumerate(formula, chosen);
      CubeTree tree = storage.restored(new CubeTree(run, List.of(Cube.EMPTY)));
      BigInteger earlier = tree.models();
      run.guard(
          () -> {
            try (Solvers solvers = job.solversOf(searched)) {
              run.listener().phase(Phase.CONQUER);
              UnaryOperator<Model> checked = model -> job.extended(model, formula, size);
              ModelSink sink = new ModelSink(run, searched, chosen, checked, consumer, most);
              new CubeSearch(run, solvers, tree, Assignment.models(sink)).searchWithoutConquering();
            }
          });
      storage.endSearch();
      return ModelCount.of(tree.models(), earlier, most, job.outcome(formula));
    }
  }

  private static BitSet projection(@Nullable BitSet variables, int size) {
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

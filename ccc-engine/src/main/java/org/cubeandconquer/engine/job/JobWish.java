package org.cubeandconquer.engine.job;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.file.Path;
import java.util.BitSet;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.engine.job.store.Dimacs;
import org.cubeandconquer.engine.job.store.Question;
import org.jspecify.annotations.Nullable;

/**
 * What a first plan is asked for.
 *
 * @param models whether all models are wanted
 * @param onlyCount whether their number is enough
 * @param projection the variables that tell them apart, or null for all
 * @param splitVariables the only variables that may be split on, or null for all
 * @param cubes the user's own, or null
 * @param journal that of a solve which is to be taken over, or null
 */
public record JobWish(
    Formula formula,
    boolean certificate,
    boolean models,
    boolean onlyCount,
    @Nullable BitSet projection,
    @Nullable BitSet splitVariables,
    @Nullable GivenCubes cubes,
    @Nullable Path journal) {
  public JobWish {
    checkArgument(
        journal == null || (cubes == null && !models),
        "a job that takes over a journal has that one's question and cubes: drop --cubes and"
            + " --models, or --journal");
  }

  Question question(String theory) {
    Question.Goal goal =
        !models ? Question.Goal.SOLVE : onlyCount ? Question.Goal.COUNT : Question.Goal.LIST;
    return new Question(
        Dimacs.hash(formula), goal, certificate, theory, projection, splitVariables);
  }
}

package org.cubeandconquer.engine.search;

import java.util.function.Supplier;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.spi.ConquerStrategy;
import org.cubeandconquer.api.spi.Predictor;
import org.cubeandconquer.api.spi.PredictorProvider;
import org.cubeandconquer.api.spi.SearcherProvider;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Recipe;
import org.cubeandconquer.engine.run.Splitting;
import org.cubeandconquer.predictor.policy.Scope;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link CubeSearch} is to do with its tree.
 *
 * @param ahead how cubes are made if the policy wants them made ahead
 * @param strategy conquers the cubes, or null if there is no conquer phase
 * @param searcher looks for a model beside the tree, or null
 * @param sink takes the models, or null if one is enough
 */
public record Assignment(
    Scope scope,
    Supplier<Predictor> predictor,
    Splitting ahead,
    @Nullable Part<ConquerStrategy> strategy,
    @Nullable Part<SearcherProvider> searcher,
    @Nullable ModelSink sink,
    int mostThreads) {

  /** Closes the empty cube, or finds a model. */
  public static Assignment formula(Recipe recipe) {
    return new Assignment(
        Scope.FORMULA,
        predictorOf(recipe),
        recipe.route().ahead(),
        recipe.route().conquers() ? recipe.strategy() : null,
        recipe.searcher().orElse(null),
        null,
        Integer.MAX_VALUE);
  }

  /** Closes the cubes that a user gave. */
  public static Assignment givenCubes(Recipe recipe) {
    return cubes(Scope.GIVEN_CUBES, recipe);
  }

  /** Closes a few of a formula's cubes: a cluster's batch, or a sample. */
  public static Assignment batch(Recipe recipe) {
    return cubes(Scope.BATCH, recipe);
  }

  /** Closes the empty cube by one conqueror, with no tuning: a replay, or a piece of a job. */
  public static Assignment replay(Recipe recipe, Approach conqueror) {
    return new Assignment(
        Scope.REPLAY, always(conqueror), Splitting.ON_DEMAND, recipe.strategy(), null, null, 1);
  }

  /** Splits until every leaf is cut off or refuted, or the tree is full. */
  public static Assignment cubing(Splitting splitting) {
    return new Assignment(
        Scope.CUBING, always(Approach.CCC), splitting, null, null, null, Integer.MAX_VALUE);
  }

  /** Hands every model to a sink. */
  public static Assignment models(ModelSink sink) {
    return new Assignment(
        Scope.MODELS,
        always(Approach.CUBES),
        Splitting.ON_DEMAND,
        null,
        null,
        sink,
        Integer.MAX_VALUE);
  }

  public Assignment onThreads(int most) {
    return new Assignment(scope, predictor, ahead, strategy, searcher, sink, most);
  }

  /** Returns this one with a predictor that watches the search, and no searcher to disturb it. */
  public Assignment watchedBy(Predictor watcher) {
    return new Assignment(scope, () -> watcher, ahead, strategy, null, sink, mostThreads);
  }

  private static Assignment cubes(Scope scope, Recipe recipe) {
    return new Assignment(
        scope,
        predictorOf(recipe),
        Splitting.ON_DEMAND,
        recipe.strategy(),
        null,
        null,
        Integer.MAX_VALUE);
  }

  private static Supplier<Predictor> predictorOf(Recipe recipe) {
    return () -> recipe.predictor().create(PredictorProvider::create);
  }

  private static Supplier<Predictor> always(Approach approach) {
    return () -> (progress, worker) -> approach;
  }
}

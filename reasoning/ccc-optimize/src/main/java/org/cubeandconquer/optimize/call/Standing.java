package org.cubeandconquer.optimize.call;

import java.util.List;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * Where a call stands.
 *
 * @param costs of the model, or empty without one
 * @param proved whether the model is optimal, or there is none
 * @param reason why the call ended before that; null while it runs
 */
public record Standing(
    @Nullable Model model,
    List<Long> costs,
    List<Long> lowerBounds,
    boolean proved,
    Result.@Nullable Reason reason,
    Statistics statistics) {}

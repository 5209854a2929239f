package org.cubeandconquer.engine;

import org.cubeandconquer.engine.run.VerifyWith;
import org.jspecify.annotations.Nullable;

/**
 * What one call asks for, beyond the builder's choices.
 *
 * @param verifyWith null if the answer is not to be verified
 */
record Request(Goal goal, Mode mode, CubeOptions cubes, @Nullable VerifyWith verifyWith) {
  enum Goal {
    SOLVE,
    CONQUER,
    CUBE,
    MODELS,
    MERGE,
    SIMPLIFY
  }
}

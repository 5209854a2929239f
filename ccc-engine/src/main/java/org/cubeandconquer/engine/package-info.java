/**
 * The embedding API. Start at {@link org.cubeandconquer.engine.Ccc}, which solves, cubes, conquers,
 * predicts and simplifies with the providers that its builder chose.
 */
@NullMarked
package org.cubeandconquer.engine;

import org.jspecify.annotations.NullMarked;

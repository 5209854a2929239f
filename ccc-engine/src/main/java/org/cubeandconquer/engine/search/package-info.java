/**
 * Puts threads to work on one formula. Each asks the predictor what to do next, so every mode is
 * the same loop with another answer.
 */
@NullMarked
package org.cubeandconquer.engine.search;

import org.jspecify.annotations.NullMarked;

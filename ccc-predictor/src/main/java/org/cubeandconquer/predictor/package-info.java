/**
 * Decides from measurements how a formula is attacked: by which approach, and down to what size of
 * cube. Nothing here reads a file's name or knows a family of formulas.
 */
@NullMarked
package org.cubeandconquer.predictor;

import org.jspecify.annotations.NullMarked;

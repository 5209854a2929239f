/** Formulas with names, linear constraints and their encodings. */
@NullMarked
package org.cubeandconquer.logic;

import org.jspecify.annotations.NullMarked;

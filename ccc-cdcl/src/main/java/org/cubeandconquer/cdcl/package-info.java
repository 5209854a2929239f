/**
 * The providers, and the facades that turn the user's formulas and cubes into the solver's own
 * terms. The work is done in the packages below this one.
 */
@NullMarked
package org.cubeandconquer.cdcl;

import org.jspecify.annotations.NullMarked;

/**
 * The searches from above, which look for a model that is cheaper than the best so far. Those that
 * are complete end the search if there is none.
 */
@NullMarked
package org.cubeandconquer.optimize.above;

import org.jspecify.annotations.NullMarked;

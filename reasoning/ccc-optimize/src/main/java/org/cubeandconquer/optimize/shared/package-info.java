/**
 * What the searches of one call have in common: the bounds, the limits, and the way to ask a
 * solver. It holds no search.
 */
@NullMarked
package org.cubeandconquer.optimize.shared;

import org.jspecify.annotations.NullMarked;

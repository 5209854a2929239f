/**
 * Unit propagation of 64 assignments at once, one in each bit, or lane, of a {@code long}. Small
 * residuals are swept clause by clause, and large ones are followed through occurrence lists.
 */
@NullMarked
package org.cubeandconquer.lookahead.lanes;

import org.jspecify.annotations.NullMarked;

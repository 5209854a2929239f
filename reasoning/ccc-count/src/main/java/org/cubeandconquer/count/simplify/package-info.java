/**
 * Makes a formula smaller and its graph sparser, and keeps its count under any assumptions on
 * frozen variables. Effort is bounded by counted work, so one formula always gives one result.
 */
@NullMarked
package org.cubeandconquer.count.simplify;

import org.jspecify.annotations.NullMarked;

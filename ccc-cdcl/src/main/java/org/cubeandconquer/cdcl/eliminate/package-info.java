/**
 * Techniques that make the detached formula smaller: subsumption, and the elimination, addition and
 * compaction of variables. All but the last work on occurrence lists.
 */
@NullMarked
package org.cubeandconquer.cdcl.eliminate;

import org.jspecify.annotations.NullMarked;

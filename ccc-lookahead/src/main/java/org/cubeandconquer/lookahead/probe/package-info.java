/**
 * What probing proves: failed literals, necessary assignments and the results of double lookahead.
 * Each is logged as a lemma before it is used.
 */
@NullMarked
package org.cubeandconquer.lookahead.probe;

import org.jspecify.annotations.NullMarked;

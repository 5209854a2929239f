/**
 * Runs a counter on a run's threads. In a plain count it competes with listing, and whichever ends
 * first has the answer.
 */
@NullMarked
package org.cubeandconquer.engine.counting;

import org.jspecify.annotations.NullMarked;

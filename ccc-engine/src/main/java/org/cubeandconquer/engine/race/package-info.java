/**
 * The paper's race: lookahead leads through the tree, and CDCL follows on the newest cube. The two
 * sides meet only through a queue of decisions and a queue of results.
 */
@NullMarked
package org.cubeandconquer.engine.race;

import org.jspecify.annotations.NullMarked;

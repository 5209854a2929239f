/**
 * The lookahead solver, which examines one node of a cube tree at a time. It works in short steps,
 * so that a limit can stop it anywhere and the next call carries on.
 */
@NullMarked
package org.cubeandconquer.lookahead;

import org.jspecify.annotations.NullMarked;

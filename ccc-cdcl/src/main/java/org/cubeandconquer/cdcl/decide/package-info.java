/**
 * Chooses the next variable and its value. Nothing here can change an answer, only the time that it
 * takes.
 */
@NullMarked
package org.cubeandconquer.cdcl.decide;

import org.jspecify.annotations.NullMarked;

/**
 * The values that every part of the solver exchanges, and the incremental solver's interface. A
 * literal is always a DIMACS integer in the user's own numbering: {@code v} or {@code -v}.
 */
@NullMarked
package org.cubeandconquer.api;

import org.jspecify.annotations.NullMarked;

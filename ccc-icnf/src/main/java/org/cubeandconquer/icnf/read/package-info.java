/**
 * Reads DIMACS and its relatives in three layers: bytes to plain text, text to tokens, tokens to
 * clauses and cubes. What has one sensible reading is accepted, and all else is refused by cause.
 */
@NullMarked
package org.cubeandconquer.icnf.read;

import org.jspecify.annotations.NullMarked;

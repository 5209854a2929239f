/**
 * What a run says: comment, status and value lines, the closing table and the statistics file. No
 * text from outside can start a line of its own.
 */
@NullMarked
package org.cubeandconquer.cli.print;

import org.jspecify.annotations.NullMarked;

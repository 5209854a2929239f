/**
 * Runs one command under a time limit and measures it. On Linux the command gets a session of its
 * own, so that all it starts is measured with it and ends with it.
 */
@NullMarked
package org.cubeandconquer.cli.bench.process;

import org.jspecify.annotations.NullMarked;

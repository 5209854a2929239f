/**
 * What {@code ccc optimize} needs beside the optimiser. It states a file's problem, and follows the
 * bounds for the output, the progress line and the report.
 */
@NullMarked
package org.cubeandconquer.cli.optimize;

import org.jspecify.annotations.NullMarked;

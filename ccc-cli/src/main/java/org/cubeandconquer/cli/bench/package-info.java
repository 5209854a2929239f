/**
 * The command {@code ccc bench}, which races solvers over formulas. Data flows from the race
 * through the results to the report.
 */
@NullMarked
package org.cubeandconquer.cli.bench;

import org.jspecify.annotations.NullMarked;

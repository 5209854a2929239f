/**
 * The command {@code ccc bench}, which races solvers over formulas. The runs are made one at a
 * time, judged, and kept in CSV files, from which a race resumes and every report is made.
 */
@NullMarked
package org.cubeandconquer.cli.bench;

import org.jspecify.annotations.NullMarked;

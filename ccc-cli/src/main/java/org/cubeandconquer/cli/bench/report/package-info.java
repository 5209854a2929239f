/**
 * Turns runs into tables and plots. It needs nothing but the runs, so a report can be made again
 * from the CSV file alone.
 */
@NullMarked
package org.cubeandconquer.cli.bench.report;

import org.jspecify.annotations.NullMarked;

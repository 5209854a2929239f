/**
 * What a race has measured so far. The results live in one CSV file, from which a race resumes and
 * every report is made.
 */
@NullMarked
package org.cubeandconquer.cli.bench.results;

import org.jspecify.annotations.NullMarked;

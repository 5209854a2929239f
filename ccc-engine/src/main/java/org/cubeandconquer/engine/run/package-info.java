/**
 * What all parts of one call share: its configuration, its limits, its threads and its answer. The
 * first answer, limit or failure ends the run for every thread.
 */
@NullMarked
package org.cubeandconquer.engine.run;

import org.jspecify.annotations.NullMarked;

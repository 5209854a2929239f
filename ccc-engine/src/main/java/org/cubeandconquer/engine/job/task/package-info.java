/** One task of a round: it closes its cubes a batch at a time, and records that as it goes. */
@NullMarked
package org.cubeandconquer.engine.job.task;

import org.jspecify.annotations.NullMarked;

/**
 * A job's files, and what they add up to. Each entry on a closed cube is true by itself, so any
 * files of a job may be read together, whichever round, start or machine wrote them.
 */
@NullMarked
package org.cubeandconquer.engine.job.store;

import org.jspecify.annotations.NullMarked;

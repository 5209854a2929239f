/** Writes and checks a job's certificate, which is whole without the rest of the job. */
@NullMarked
package org.cubeandconquer.engine.job.certificate;

import org.jspecify.annotations.NullMarked;

/**
 * Plans, works on, adds up and checks a job that is a folder of files. It is exported to the
 * command alone, and is no promise to anyone else.
 */
@NullMarked
package org.cubeandconquer.engine.job;

import org.jspecify.annotations.NullMarked;

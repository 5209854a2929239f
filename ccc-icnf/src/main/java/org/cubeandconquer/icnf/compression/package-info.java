/**
 * The compressed forms of files. Each loads its library only when a stream needs it, and writes at
 * a fast level, because proofs are compressed while the solver waits.
 */
@NullMarked
package org.cubeandconquer.icnf.compression;

import org.jspecify.annotations.NullMarked;

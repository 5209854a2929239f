/** The journal as two files in a folder. docs/formats.md gives their layout. */
@NullMarked
package org.cubeandconquer.conquer.journal;

import org.jspecify.annotations.NullMarked;

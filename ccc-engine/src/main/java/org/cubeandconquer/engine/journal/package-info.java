/** What a journal's records say, and when they are written. docs/formats.md gives their layout. */
@NullMarked
package org.cubeandconquer.engine.journal;

import org.jspecify.annotations.NullMarked;

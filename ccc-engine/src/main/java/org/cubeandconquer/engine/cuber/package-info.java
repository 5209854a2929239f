/** Makes cubes without conquering them: all at once, on demand, or up to a given number. */
@NullMarked
package org.cubeandconquer.engine.cuber;

import org.jspecify.annotations.NullMarked;

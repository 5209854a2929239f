/** An exact model counter. */
@NullMarked
package org.cubeandconquer.count;

import org.jspecify.annotations.NullMarked;

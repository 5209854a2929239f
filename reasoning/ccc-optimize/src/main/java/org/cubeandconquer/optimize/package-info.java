/** The best model: linear objectives and soft constraints. */
@NullMarked
package org.cubeandconquer.optimize;

import org.jspecify.annotations.NullMarked;

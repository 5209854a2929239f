/**
 * What the engine asks of the built-in checker and formats beyond the plugin interfaces. It is no
 * API: only CCC's own modules see it, and any release may change it.
 */
@NullMarked
package org.cubeandconquer.api.internal;

import org.jspecify.annotations.NullMarked;

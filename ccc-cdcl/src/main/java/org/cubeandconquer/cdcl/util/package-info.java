/**
 * Containers and arithmetic that know nothing of clauses. They allocate only when they grow, so the
 * search can use them at every conflict.
 */
@NullMarked
package org.cubeandconquer.cdcl.util;

import org.jspecify.annotations.NullMarked;

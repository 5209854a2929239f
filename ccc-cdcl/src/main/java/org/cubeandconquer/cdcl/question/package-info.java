/**
 * What a caller can ask besides a model: a backbone, a minimal core, what propagation sets, and the
 * clauses themselves.
 */
@NullMarked
package org.cubeandconquer.cdcl.question;

import org.jspecify.annotations.NullMarked;

/**
 * Turns a conflict into a short learned clause, and forgets the learned clauses that do not repay
 * their keep. Nothing here allocates once its buffers have grown.
 */
@NullMarked
package org.cubeandconquer.cdcl.learn;

import org.jspecify.annotations.NullMarked;

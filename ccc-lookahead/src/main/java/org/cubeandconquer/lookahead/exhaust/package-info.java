/**
 * Settles a small subtree outright, by 64 plain backtracking searches that share each sweep over
 * the clauses. They visit many more nodes than lookahead would, at a tiny fraction of the cost of
 * one.
 */
@NullMarked
package org.cubeandconquer.lookahead.exhaust;

import org.jspecify.annotations.NullMarked;

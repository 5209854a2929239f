/**
 * What an expression is made of, and its value under an assignment. Nothing here recurses to an
 * expression's depth.
 */
@NullMarked
package org.cubeandconquer.logic.graph;

import org.jspecify.annotations.NullMarked;

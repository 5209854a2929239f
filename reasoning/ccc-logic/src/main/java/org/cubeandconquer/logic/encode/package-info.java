/**
 * Turns expressions into clauses. It numbers their variables, and defines each distinct subformula
 * once.
 */
@NullMarked
package org.cubeandconquer.logic.encode;

import org.jspecify.annotations.NullMarked;

/**
 * CCC as Sat4j's {@code ISolver}. A program switches by importing this package's factory in place
 * of {@code org.sat4j.minisat.SolverFactory}.
 */
@NullMarked
package org.cubeandconquer.sat4j;

import org.jspecify.annotations.NullMarked;

/**
 * CCC as Sat4j's {@code IPBSolver}. A program switches by importing this package's factory in place
 * of {@code org.sat4j.pb.SolverFactory}.
 */
@NullMarked
package org.cubeandconquer.sat4j.pb;

import org.jspecify.annotations.NullMarked;

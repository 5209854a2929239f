/**
 * What the tests of any provider need: seeded formulas and options, and oracles that share no code
 * with the solvers. Ours use it as a user's would.
 */
@NullMarked
package org.cubeandconquer.testkit;

import org.jspecify.annotations.NullMarked;

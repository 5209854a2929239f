/**
 * A contract test for each service provider interface. A provider's author extends one and hands
 * the provider to its constructor; the tests are seeded, and draw options from their declarations.
 */
@NullMarked
package org.cubeandconquer.testkit.contract;

import org.jspecify.annotations.NullMarked;

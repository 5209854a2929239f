/**
 * The service provider interfaces: every part of the solver that a jar can replace. The built-in
 * providers use these and nothing else, and a method added in a later release has a default.
 */
@NullMarked
package org.cubeandconquer.api.spi;

import org.jspecify.annotations.NullMarked;

/**
 * The formats {@code dimacs}, {@code icnf} and {@code cubes}. They share one parser and one writer,
 * and differ in what a file may hold.
 */
@NullMarked
package org.cubeandconquer.icnf;

import org.jspecify.annotations.NullMarked;

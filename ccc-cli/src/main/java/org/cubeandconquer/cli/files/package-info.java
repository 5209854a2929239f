/**
 * The files that a command reads and writes. A failure names its file, and an output appears whole
 * or not at all.
 */
@NullMarked
package org.cubeandconquer.cli.files;

import org.jspecify.annotations.NullMarked;

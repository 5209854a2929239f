/**
 * The {@code ccc} command's entry points. This is the only module that prints, handles signals or
 * ends the process.
 */
@NullMarked
package org.cubeandconquer.cli;

import org.jspecify.annotations.NullMarked;

/**
 * Tells the user how a run is going while it lasts. It turns the solver's events into one line on
 * standard error.
 */
@NullMarked
package org.cubeandconquer.cli.progress;

import org.jspecify.annotations.NullMarked;

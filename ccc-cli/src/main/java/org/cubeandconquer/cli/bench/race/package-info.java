/**
 * Runs every solver on every formula, one process at a time. It judges each answer before it
 * records it.
 */
@NullMarked
package org.cubeandconquer.cli.bench.race;

import org.jspecify.annotations.NullMarked;

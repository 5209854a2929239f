/**
 * Loads providers from a folder of jars. Whatever is wrong with a jar is found before any solving
 * starts, and the refusal names the jar.
 */
@NullMarked
package org.cubeandconquer.engine.plugins;

import org.jspecify.annotations.NullMarked;

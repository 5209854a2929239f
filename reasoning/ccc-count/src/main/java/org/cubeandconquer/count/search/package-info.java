/**
 * The search: it branches, splits what is left into independent components, and remembers their
 * counts in a cache that all threads share.
 */
@NullMarked
package org.cubeandconquer.count.search;

import org.jspecify.annotations.NullMarked;

/**
 * Lets a limit or a cancellation stop a check. Every loop whose length the input decides counts its
 * work on a meter.
 */
@NullMarked
package org.cubeandconquer.proof.limit;

import org.jspecify.annotations.NullMarked;

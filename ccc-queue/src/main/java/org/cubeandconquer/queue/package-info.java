/** Transports for the race's two queues. Each queue has one producer and one consumer at a time. */
@NullMarked
package org.cubeandconquer.queue;

import org.jspecify.annotations.NullMarked;

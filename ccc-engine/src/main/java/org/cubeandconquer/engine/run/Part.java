package org.cubeandconquer.engine.run;

import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Provider;

/** A chosen provider, with the seed and the options that it is called with. */
public record Part<P extends Provider>(P provider, Context context) {}

package org.cubeandconquer.engine.plugins;

import org.cubeandconquer.api.spi.Provider;

/**
 * A provider from a jar.
 *
 * @param type the service provider interface that the jar declares it under
 * @param provider the instance
 */
public record Plugin(Class<? extends Provider> type, Provider provider) {}

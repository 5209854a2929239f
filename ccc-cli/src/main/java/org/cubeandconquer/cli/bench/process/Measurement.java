package org.cubeandconquer.cli.bench.process;

/**
 * What a command used. A measure that the system does not offer is 0.
 *
 * @param status the exit status, which means nothing after a timeout
 * @param peakBytes the most resident memory of all its processes together
 */
public record Measurement(
    boolean timedOut, int status, double seconds, double cpuSeconds, long peakBytes) {}

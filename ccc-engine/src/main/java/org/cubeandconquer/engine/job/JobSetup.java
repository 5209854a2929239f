package org.cubeandconquer.engine.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cubeandconquer.engine.CccBuilder;
import org.jspecify.annotations.Nullable;

/**
 * What a front end gives for one call on a job. What it leaves open is as in the job's latest
 * round.
 *
 * @param builder has the threads, the limit on memory and the listener. The call changes it.
 * @param choices the providers by kind, the options by their full names, {@code seed} and {@code
 *     tuning}
 * @param plugins a folder of jars, which a plan copies into the job; null for the job's own
 * @param verifyWith a checker that must accept each piece, or empty
 * @param warnings hears of each file that is left out
 */
public record JobSetup(
    CccBuilder builder,
    Map<String, String> choices,
    @Nullable Path plugins,
    List<String> verifyWith,
    Consumer<String> warnings) {}

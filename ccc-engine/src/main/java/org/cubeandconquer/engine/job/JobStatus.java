package org.cubeandconquer.engine.job;

import java.math.BigInteger;
import java.util.List;
import org.cubeandconquer.api.Result;
import org.jspecify.annotations.Nullable;

/**
 * How a job stands.
 *
 * @param result for a job on models, unsatisfiable means that there are no others
 * @param models those of the closed cubes; null unless the job is on models
 * @param owed the latest round's tasks that have cubes and have not ended
 * @param seconds the CPU time that has been recorded
 * @param lost the closed cubes that are open again for want of their files
 * @param dropped the pieces that an outside checker has accepted, and that were not kept
 * @param lacksManifest whether the job is closed, and its certificate has yet to be finished
 */
public record JobStatus(
    Result result,
    @Nullable BigInteger models,
    int round,
    int tasks,
    List<Integer> owed,
    double closedShare,
    long openCubes,
    double seconds,
    double secondsLeft,
    long lost,
    long dropped,
    boolean lacksManifest) {}

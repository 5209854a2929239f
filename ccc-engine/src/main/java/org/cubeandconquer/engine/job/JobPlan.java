package org.cubeandconquer.engine.job;

/**
 * What a plan has made.
 *
 * @param round the job's latest
 * @param isNew whether this plan has dealt that round
 * @param busyTasks how many of its first tasks have any cubes; 0 if the job has its answer
 * @param cubes how many were dealt
 * @param tuned the flags that the tasks start with
 */
public record JobPlan(
    int round,
    boolean isNew,
    int tasks,
    int busyTasks,
    long cubes,
    Forecast forecast,
    String tuned) {}

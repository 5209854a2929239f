package org.cubeandconquer.cli.bench.results;

/**
 * One solver's run on one formula with one seed. A measure that could not be taken is 0.
 *
 * @param seconds the wall-clock time of the whole process
 * @param limit the time limit in seconds
 * @param fingerprint tells two formulas of one name apart
 * @param command the solver's command, as the user gave it
 */
public record Run(
    String formula,
    String solver,
    int seed,
    Outcome outcome,
    double seconds,
    double cpuSeconds,
    long peakBytes,
    long propagations,
    double limit,
    String fingerprint,
    String command) {

  /** Returns the time, or twice the limit if the formula was not solved. */
  public double penalized() {
    return outcome.solved() ? seconds : 2 * limit;
  }

  /** Names the solver and the seed. */
  public String who() {
    return solver + " (seed " + seed + ")";
  }
}

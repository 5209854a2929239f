package org.cubeandconquer.engine.job;

import org.cubeandconquer.predictor.policy.Sample;

/**
 * What closing a job's open cubes is expected to cost, in seconds of one core like this one.
 *
 * @param highSeconds infinity if no sample could be finished
 * @param proofBytes the size of the pieces; 0 if there is no certificate, and NaN if not known
 * @param checkSeconds the time to check those, likewise
 */
public record Forecast(
    double seconds,
    double lowSeconds,
    double highSeconds,
    int samples,
    double proofBytes,
    double checkSeconds) {
  static final Forecast NOTHING = new Forecast(0, 0, 0, 0, 0, 0);

  static Forecast of(Sample sample) {
    return new Forecast(sample.mean(), sample.low(), sample.high(), sample.seconds().size(), 0, 0);
  }

  /** Returns that of pieces, given what they take for each second of a search without a proof. */
  Forecast certified(double time, double bytes, double checking) {
    return new Forecast(
        seconds * time,
        lowSeconds * time,
        highSeconds * time,
        samples,
        seconds * bytes,
        seconds * checking);
  }

  Forecast plus(double more) {
    return new Forecast(
        seconds + more, lowSeconds + more, highSeconds + more, samples, proofBytes, checkSeconds);
  }
}

package org.cubeandconquer.cli.bench.race;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.cli.bench.results.Outcome;
import org.cubeandconquer.cli.bench.results.Results;
import org.cubeandconquer.cli.bench.results.Run;

/**
 * What a race is to run.
 *
 * @param seeds the seeds are 0 to one less than this
 * @param limit the seconds that one run may take
 */
public record Plan(Suite suite, List<Entrant> entrants, int seeds, double limit) {
  /** The runs of one formula with one seed, in the order in which they are made. */
  record Heat(String formula, int seed, List<Entrant> entrants) {}

  /**
   * Returns what is still to be run. The solvers take turns on each formula, and in going first, so
   * that a machine whose speed drifts slows all alike.
   */
  List<Heat> heats(Results results) throws InputException {
    for (Run run : results.runs()) {
      requireComparable(run);
    }
    List<Heat> heats = new ArrayList<>();
    List<String> formulas = suite.names();
    for (int seed = 0; seed < seeds; seed++) {
      for (int i = 0; i < formulas.size(); i++) {
        List<Entrant> order = new ArrayList<>(entrants);
        Collections.rotate(order, -(seed + i));
        Heat heat = new Heat(formulas.get(i), seed, order);
        order.removeIf(entrant -> results.has(heat.formula, entrant.name(), heat.seed));
        if (!order.isEmpty()) {
          heats.add(heat);
        }
      }
    }
    return heats;
  }

  private void requireComparable(Run earlier) throws InputException {
    if (earlier.limit() != limit) {
      throw mismatch("have a --time-limit of " + earlier.limit() + ": keep it");
    }
    String fingerprint = suite.fingerprints().get(earlier.formula());
    if (fingerprint != null && !fingerprint.equals(earlier.fingerprint())) {
      throw mismatch("have another formula named " + earlier.formula() + ": rename it");
    }
    for (Entrant entrant : entrants) {
      // A command that only ever failed may be mended under its name.
      if (entrant.name().equals(earlier.solver())
          && !entrant.command().equals(earlier.command())
          && earlier.outcome() != Outcome.ERROR) {
        throw mismatch(
            "ran " + entrant.name() + " as '" + earlier.command() + "': choose a new name");
      }
    }
  }

  private static InputException mismatch(String what) {
    return new InputException("the results so far " + what + ", or give another --output");
  }
}

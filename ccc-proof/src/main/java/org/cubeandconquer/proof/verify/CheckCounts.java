package org.cubeandconquer.proof.verify;

import java.util.Map;
import org.cubeandconquer.api.Statistics;

/** What one log has checked. It is apart from the log, whose clauses must not outlive it. */
final class CheckCounts {
  long lemmas;
  long hinted;
  long redundant;

  Statistics statistics() {
    return Statistics.of(
        Map.of(
            "verify.lemmas", lemmas,
            "verify.hinted-lemmas", hinted,
            "verify.rat-and-sr-lemmas", redundant));
  }
}

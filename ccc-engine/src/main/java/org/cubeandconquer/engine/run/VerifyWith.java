package org.cubeandconquer.engine.run;

import java.util.List;
import java.util.StringJoiner;
import org.cubeandconquer.api.Statistics;

/**
 * The user's wish that answers be verified.
 *
 * @param outside the command of an outside checker, or empty
 */
public record VerifyWith(List<String> outside) {
  /** Returns what a journal calls it. */
  public String name() {
    return outside.isEmpty() ? "--verify" : "--verify-with";
  }

  /** Says what was checked of a refutation. */
  public String describe(Statistics counts) {
    StringJoiner parts = new StringJoiner(", ");
    parts.add(count(counts, "lemmas", "lemma"));
    parts.add(count(counts, "splits", "split"));
    if (counts.get("verify.external-proofs") > 0) {
      parts.add(count(counts, "external-proofs", "external proof"));
    }
    if (counts.get("verify.recalled") > 0) {
      parts.add(count(counts, "recalled", "clause") + " verified earlier or elsewhere");
    }
    return outside.isEmpty()
        ? parts.toString()
        : parts + "; " + count(counts, "pieces", "piece") + " accepted by " + outside.get(0);
  }

  private static String count(Statistics counts, String key, String noun) {
    long count = counts.get("verify." + key);
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}

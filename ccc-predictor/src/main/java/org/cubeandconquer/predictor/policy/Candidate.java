package org.cubeandconquer.predictor.policy;

import java.util.Collections;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.cubeandconquer.api.Approach;

/**
 * One way to close cubes.
 *
 * @param conqueror {@link Approach#LOOKAHEAD}, or {@link Approach#CUBES} for CDCL
 * @param choices how it departs from the run's recipe: the providers of kinds, such as {@code
 *     split}, and the values of options, such as {@code cdcl.standard.decay}
 */
public record Candidate(Approach conqueror, Map<String, String> choices) {
  public Candidate {
    choices = Collections.unmodifiableSortedMap(new TreeMap<>(choices));
  }

  /** Returns the same choices with the other conqueror. */
  Candidate opposite() {
    return new Candidate(
        conqueror == Approach.CUBES ? Approach.LOOKAHEAD : Approach.CUBES, choices);
  }

  /** Returns the flags that make a run use it from the start. */
  public String flags() {
    StringJoiner flags = new StringJoiner(" ");
    flags.add(
        conqueror == Approach.CUBES
            ? "--set predictor.adaptive.cdcl-conquers=true"
            : "--mode lookahead");
    choices.forEach(
        (key, value) ->
            flags.add(key.contains(".") ? "--set " + key + "=" + value : "--" + key + " " + value));
    return flags.toString();
  }
}

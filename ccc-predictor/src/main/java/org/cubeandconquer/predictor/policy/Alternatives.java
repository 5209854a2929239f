package org.cubeandconquer.predictor.policy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.cubeandconquer.api.Approach;

/** The choices that a {@link Tuner} may change, one group at a time. */
public final class Alternatives {
  /**
   * Choices of which at most one holds at a time.
   *
   * @param conquerors those whose cost it can change
   */
  private record Group(Set<Approach> conquerors, List<Map<String, String>> ways) {}

  private static final Set<Approach> BOTH = Set.of(Approach.LOOKAHEAD, Approach.CUBES);
  private static final String NEVER = "1000000000";

  /**
   * What was found to matter, on subtrees of six families. These changed the work by less than a
   * seed does, or only ever raised it: the length of a trial; skipping trials that will fail;
   * choosing a split by trying six variables; more candidates for lookahead; CDCL's branching,
   * decay, restarts, phases and reduction; its bumps or phases by lookahead's weights.
   */
  private static final List<Group> BUILT_IN =
      List.of(
          // The worse of the two takes up to 1.3 times the work under CDCL, and 3 without.
          new Group(
              BOTH, List.of(Map.of("split", "new-clauses"), Map.of("split", "assigned-variables"))),
          // Each of these saves lookahead a third on one family, and costs a third on another.
          new Group(
              Set.of(Approach.LOOKAHEAD),
              List.of(Map.of("lookahead.standard.least-weight", "0.1"))),
          new Group(
              Set.of(Approach.LOOKAHEAD),
              List.of(
                  Map.of("lookahead.standard.binary-weight", "1.6"),
                  Map.of("lookahead.standard.binary-weight", "0.6"))),
          // Without inprocessing, cubes take 0.75 to 1.0 of the work, and on a multiplier up to 2.
          new Group(
              Set.of(Approach.CUBES),
              List.of(
                  Map.of(
                      "cdcl.standard.probe-interval", NEVER,
                      "cdcl.standard.eliminate-interval", NEVER))));

  private final List<Group> groups = new ArrayList<>();

  /**
   * Gathers the alternatives of one run.
   *
   * @param entered the user's own, which are tried first
   * @param isOpen whether the user has left some choices to the tuner
   */
  public Alternatives(List<Map<String, String>> entered, Predicate<Map<String, String>> isOpen) {
    groups.add(new Group(BOTH, entered));
    for (Group group : BUILT_IN) {
      groups.add(new Group(group.conquerors, group.ways.stream().filter(isOpen).toList()));
    }
  }

  /** Returns the candidates that differ from one in its conqueror, or in one group. */
  Set<Candidate> around(Candidate champion) {
    Set<Candidate> others = new LinkedHashSet<>(List.of(champion.opposite()));
    for (Group group : groups) {
      if (group.conquerors.contains(champion.conqueror())) {
        Map<String, String> rest = new HashMap<>(champion.choices());
        group.ways.forEach(way -> rest.keySet().removeAll(way.keySet()));
        others.add(new Candidate(champion.conqueror(), rest));
        for (Map<String, String> way : group.ways) {
          Map<String, String> changed = new HashMap<>(rest);
          changed.putAll(way);
          others.add(new Candidate(champion.conqueror(), changed));
        }
      }
    }
    others.remove(champion);
    return others;
  }

  /** Returns whether each of a candidate's choices is one of these. */
  boolean allow(Candidate candidate) {
    return candidate.choices().entrySet().stream()
        .allMatch(
            choice ->
                groups.stream()
                    .flatMap(group -> group.ways.stream())
                    .anyMatch(way -> way.entrySet().contains(choice)));
  }
}

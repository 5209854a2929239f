package org.cubeandconquer.engine.job.store;

import java.util.List;
import java.util.Map;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.predictor.policy.Candidate;

/**
 * One dealing of a job's open cubes.
 *
 * @param number from 1
 * @param busyTasks how many of the first tasks got any cubes
 * @param share what was open
 * @param seconds the estimate for that
 * @param secondsBefore what had been spent on the job
 * @param choices the user's providers by kind, options by their full names, and the seed
 * @param verifyWith the command that checks each piece at once, or empty
 */
public record Round(
    int number,
    int tasks,
    int busyTasks,
    double share,
    double seconds,
    double secondsBefore,
    Candidate champion,
    Map<String, String> choices,
    List<String> verifyWith) {
  /** Returns this round as one start of a task is to work on it. */
  public Round with(Candidate ownChampion, List<String> ownChecker) {
    return new Round(
        number, tasks, busyTasks, share, seconds, secondsBefore, ownChampion, choices, ownChecker);
  }

  Fields fields() {
    Fields fields = new Fields().add("tasks", tasks).add("busy-tasks", busyTasks);
    fields.add("share", share).add("seconds", seconds).add("seconds-before", secondsBefore);
    fields.add("conqueror", champion.conqueror() == Approach.LOOKAHEAD ? "lookahead" : "cdcl");
    fields.addPairs("tuned", champion.choices());
    fields.addPairs("choice", choices);
    verifyWith.forEach(word -> fields.add("verify-with", word));
    return fields;
  }

  static Round of(int number, Fields fields) {
    boolean byLookahead = fields.one("conqueror").equals("lookahead");
    return new Round(
        number,
        Integer.parseInt(fields.one("tasks")),
        Integer.parseInt(fields.one("busy-tasks")),
        fields.real("share"),
        fields.real("seconds"),
        fields.real("seconds-before"),
        new Candidate(byLookahead ? Approach.LOOKAHEAD : Approach.CUBES, fields.pairs("tuned")),
        fields.pairs("choice"),
        fields.all("verify-with"));
  }
}

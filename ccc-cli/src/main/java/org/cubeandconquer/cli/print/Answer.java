package org.cubeandconquer.cli.print;

import java.util.Locale;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.jspecify.annotations.Nullable;

/**
 * How a command ended.
 *
 * @param status the {@code s} line
 * @param model the {@code v} lines, if there is a model
 * @param reason a word for programs on why there is no answer, or empty
 * @param remark a line for people, or empty
 */
public record Answer(Status status, @Nullable Model model, String reason, String remark) {
  /** Returns an answer that is its status alone. */
  public static Answer of(Status status) {
    return new Answer(status, null, "", "");
  }

  /** Returns a model, which has been checked against the user's own clauses, as an answer. */
  public static Answer satisfiable(Model model) {
    return new Answer(Status.SATISFIABLE, model, "", "");
  }

  /** Returns the lack of an answer. */
  public static Answer unknown(Result.Reason reason) {
    String remark =
        switch (reason) {
          case TIME_LIMIT -> "the time limit has passed";
          case MEMORY_LIMIT -> "the memory limit was reached";
          case SHARD_REFUTED ->
              "every cube of this shard is refuted; ccc merge gives the formula's answer";
          case SHARDS_OWED -> "some shards are missing or unfinished";
          case CANCELLED -> "the run was interrupted";
          case CONFLICT_LIMIT, WORK_LIMIT -> "a solver gave up at its limit";
          case CUBES_DO_NOT_COVER ->
              "every cube is refuted, but the cubes do not cover the search space: the file may "
                  + "be cut short; --partial asks about the listed cubes alone";
          case COVER_UNDECIDED ->
              "every cube is refuted, but it could not be shown that they cover the search "
                  + "space; --partial asks about the listed cubes alone";
          case NOT_ATTEMPTED -> "";
        };
    String word = reason.name().toLowerCase(Locale.ROOT).replace('_', '-');
    return new Answer(Status.UNKNOWN, null, word, remark);
  }

  /** Returns this answer with another status. */
  public Answer withStatus(Status other) {
    return new Answer(other, model, reason, remark);
  }

  /** Returns this answer with another remark. */
  public Answer withRemark(String other) {
    return new Answer(status, model, reason, other);
  }
}

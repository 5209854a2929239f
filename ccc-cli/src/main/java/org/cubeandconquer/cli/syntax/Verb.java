package org.cubeandconquer.cli.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The commands, each with its operands and the flags of its own. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
public enum Verb {
  SOLVE(
      "Solve a formula. This is the default command.",
      List.of("FILE"),
      Flag.MODE,
      Flag.PROOF,
      Flag.JOURNAL),
  CUBE(
      "Split a formula into cubes and write them as iCNF.",
      List.of("FILE"),
      Flag.OUTPUT,
      Flag.CUBE_MODE,
      Flag.DEPTH,
      Flag.MAX_CUBES,
      Flag.SPLIT_VARS,
      Flag.CUBES_ONLY),
  CONQUER(
      "Solve the cubes of an iCNF file or of --cubes.",
      List.of("FILE"),
      Flag.CUBES,
      Flag.PARTIAL,
      Flag.SHARD,
      Flag.PROOF,
      Flag.JOURNAL),
  MERGE("Give the answer from the journals of a job's shards.", List.of("DIR..."), Flag.PROOF),
  PREDICT("Say whether cube-and-conquer suits a formula, and why.", List.of("FILE"), Flag.ESTIMATE),
  SIMPLIFY(
      "Write a smaller formula that is as satisfiable.", List.of("FILE"), Flag.OUTPUT, Flag.MAP),
  EXTEND(
      "Turn a model of a simplified formula into one of the original.", List.of("MAP", "SOLUTION")),
  CHECK("Check a DRAT proof.", List.of("FILE", "PROOF"), Flag.CORE, Flag.LRAT, Flag.CHECKER),
  PLUGINS("List the providers with their options.", List.of(), Flag.PLUGINS);

  private final String summary;
  private final List<String> operands;
  private final List<Flag> ownFlags;

  Verb(String summary, List<String> operands, Flag... ownFlags) {
    this.summary = summary;
    this.operands = operands;
    this.ownFlags = List.of(ownFlags);
  }

  /** Returns the command that is typed so, or null. */
  static @Nullable Verb named(String word) {
    for (Verb verb : values()) {
      if (verb.toString().equals(word)) {
        return verb;
      }
    }
    return null;
  }

  String summary() {
    return summary;
  }

  List<String> operands() {
    return operands;
  }

  /** Returns whether it takes this many operands. */
  boolean takes(int count) {
    return this == MERGE ? count > 0 : count == operands.size();
  }

  List<Flag> ownFlags() {
    return ownFlags;
  }

  /** Returns all the flags that it takes, its own first. */
  List<Flag> flags() {
    List<Flag> flags = new ArrayList<>(ownFlags);
    if (this != PLUGINS) {
      flags.addAll(Flag.shared());
    }
    return flags;
  }

  /** Returns its flag of this name, or null. */
  @Nullable Flag flag(String name) {
    for (Flag flag : flags()) {
      if (flag.names().contains(name)) {
        return flag;
      }
    }
    return null;
  }

  /** Returns how it is called, on one line. */
  String synopsis() {
    StringJoiner line = new StringJoiner(" ").add(this == SOLVE ? "ccc [solve]" : "ccc " + this);
    for (String operand : operands) {
      line.add(operand);
    }
    return line + (ownFlags.contains(Flag.OUTPUT) ? " -o FILE" : "") + " [FLAG...]";
  }

  /** Returns the command as it is typed. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package org.cubeandconquer.cli.syntax;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The commands, each with its operands as help shows them, and the flags of its own. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
public enum Verb {
  SOLVE(
      "FILE [PROOF]",
      "Solve a formula. This is the default command.",
      Flag.MODE,
      Flag.SPLIT_VARS,
      Flag.PROOF,
      Flag.VERIFY,
      Flag.VERIFY_WITH,
      Flag.THEORY_CLAUSES,
      Flag.JOURNAL,
      Flag.CANDIDATE,
      Flag.NO_TUNING),
  MODELS(
      "FILE",
      "List or count all models of a formula.",
      Flag.PROJECT,
      Flag.COUNT,
      Flag.LIMIT,
      Flag.COUNTER,
      Flag.JOURNAL),
  OPTIMIZE("FILE", "Find the best model of a WCNF or OPB file.", Flag.VERIFY, Flag.VERIFY_WITH),
  JOB_PLAN(
      "FILE|JOB",
      "Make a job for many machines, or deal its open cubes out again.",
      Flag.JOB_OUTPUT,
      Flag.TASKS,
      Flag.CERTIFICATE,
      Flag.CHECK_AT_ONCE,
      Flag.MODELS,
      Flag.COUNT,
      Flag.PROJECT,
      Flag.COUNTER,
      Flag.CUBES,
      Flag.SPLIT_VARS,
      Flag.TAKE_OVER,
      Flag.CANDIDATE,
      Flag.NO_TUNING),
  JOB_WORK("JOB", "Run one task of a job.", Flag.TASK, Flag.ROUND, Flag.CHECK_AT_ONCE),
  JOB_STATUS("JOB", "Give a job's progress, or its answer."),
  CUBE(
      "FILE",
      "Split a formula into cubes and write them as iCNF.",
      Flag.OUTPUT,
      Flag.CUBE_MODE,
      Flag.DEPTH,
      Flag.MAX_CUBES,
      Flag.SPLIT_VARS,
      Flag.CUBES_ONLY),
  CONQUER(
      "FILE",
      "Solve the cubes of an iCNF file or of --cubes.",
      Flag.CUBES,
      Flag.PARTIAL,
      Flag.SHARD,
      Flag.PROOF,
      Flag.VERIFY,
      Flag.VERIFY_WITH,
      Flag.THEORY_CLAUSES,
      Flag.JOURNAL,
      Flag.CANDIDATE,
      Flag.NO_TUNING),
  MERGE(
      "DIR...",
      "Give the answer from the journals of shards.",
      Flag.PROOF,
      Flag.VERIFY,
      Flag.VERIFY_WITH),
  PREDICT(
      "FILE",
      "Say whether cube-and-conquer suits a formula, and why.",
      Flag.ESTIMATE,
      Flag.CUBES,
      Flag.CANDIDATE,
      Flag.NO_TUNING),
  SIMPLIFY(
      "FILE", "Write a smaller formula that is as satisfiable.", Flag.OUTPUT, Flag.MAP, Flag.STEPS),
  EXTEND("MAP SOLUTION", "Turn a model of a simplified formula into one of the original."),
  CHECK(
      "FILE PROOF|JOB",
      "Check a DRAT or LRAT proof, or a job's certificate.",
      Flag.GIVEN_CLAUSES,
      Flag.CORE,
      Flag.LRAT,
      Flag.CHECK_SHARD,
      Flag.CHECK_TOO,
      Flag.CHECKER),
  PLUGINS("", "List the providers with their options.", Flag.PLUGINS),
  BENCH(
      "[FILE|DIR...]",
      "Race solvers over formulas, and report on the race.",
      Flag.BENCH_OUTPUT,
      Flag.SOLVER,
      Flag.BENCH_TIME_LIMIT,
      Flag.SEEDS,
      Flag.ONLY,
      Flag.RANK_BY);

  final List<String> operands;
  final String summary;
  final List<Flag> ownFlags;

  Verb(String operands, String summary, Flag... ownFlags) {
    this.operands = operands.isEmpty() ? List.of() : List.of(operands.split(" "));
    this.summary = summary;
    this.ownFlags = List.of(ownFlags);
  }

  /** Returns all the flags that it takes. */
  public List<Flag> flags() {
    List<Flag> flags = new ArrayList<>(List.of(Flag.HELP, Flag.VERSION));
    flags.addAll(ownFlags);
    if (this != PLUGINS && this != BENCH) {
      flags.addAll(Flag.SHARED);
    }
    return flags;
  }

  /** Returns the flags that help lists: all but the shared ones that make no difference to it. */
  List<Flag> listedFlags() {
    List<Flag> flags = flags();
    flags.removeIf(flag -> !ownFlags.contains(flag) && !Relevance.matters(flag, this));
    return flags;
  }

  /** Returns the flag {@code -o}, which a command that has it needs for a file, or null. */
  @Nullable Flag output() {
    return Iterables.find(ownFlags, flag -> flag.names.contains("-o"), null);
  }

  /** Returns how it is called, on one line. */
  String synopsis() {
    StringJoiner line = new StringJoiner(" ").add(this == SOLVE ? "ccc [solve]" : "ccc " + this);
    operands.forEach(line::add);
    Flag output = output();
    if (output != null) {
      line.add(this == JOB_PLAN ? "[-o " + output.label + "]" : "-o " + output.label);
    }
    return line + " [FLAG...]";
  }

  /** Returns the command as it is typed. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}

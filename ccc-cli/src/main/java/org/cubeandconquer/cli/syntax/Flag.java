package org.cubeandconquer.cli.syntax;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Every flag of the command. Each is a promise that later releases keep. */
public enum Flag {
  MODE("MODE", "What runs: auto (the default), cdcl, lookahead, cc, ccc-inf or ccc.", "--mode"),
  CUBE_MODE("MODE", "How cubes are made: ccc (the default) or cc.", "--mode"),
  PROOF("FILE", "Write a DRAT proof if the answer is UNSATISFIABLE.", "--proof"),
  JOURNAL("DIR", "Record the run in this folder, and carry on from what it holds.", "--journal"),
  OUTPUT("FILE", "The file to write.", "-o", "--output"),
  DEPTH("N", "Cut cubes off at N decisions, in place of the mode's cutoff.", "--depth"),
  MAX_CUBES("N", "Write at most N cubes.", "--max-cubes"),
  SPLIT_VARS("LIST", "Split only on these variables, as in 1-100,205.", "--split-vars"),
  CUBES_ONLY("", "Write cubes alone, refuted ones too, so that they cover all.", "--cubes-only"),
  CUBES("FILE", "Take the cubes from this file.", "--cubes"),
  PARTIAL("", "Ask only whether all the listed cubes are refuted.", "--partial"),
  SHARD("I/N", "Solve only share I of N, for 'ccc merge'. It needs --journal.", "--shard"),
  ESTIMATE("", "Also sample cubes, and give the CPU time to expect.", "--estimate"),
  MAP("FILE", "Write the map that 'ccc extend' needs.", "--map"),
  CORE("FILE", "Write the clauses that the proof needs.", "--core"),
  LRAT("FILE", "Write a trimmed LRAT proof.", "--lrat"),
  CHECKER("NAME", "The proof checker.", "--checker"),

  THREADS("N", "The number of threads. The default is one for each processor.", "--threads"),
  TIME_LIMIT("SECONDS", "Stop this long after the process started.", "--time-limit"),
  MEMORY_LIMIT("SIZE", "Keep the process near this size, such as 800M or 16G.", "--memory-limit"),
  SEED("N", "The seed of all randomness. The default is 0.", "--seed"),
  QUIET("", "Print no comment lines and no progress.", "-q", "--quiet"),
  NO_MODEL("", "Print no model.", "-n", "--no-model"),
  FORCE("", "Read a file that may have been cut short.", "--force"),
  STATS("FILE", "Write the result, the times and all counts as JSON.", "--stats"),
  REPORT("FILE", "Write an HTML page that shows how the run went.", "--report"),
  PLUGINS("DIR", "Load providers from the jars in this folder.", "--plugins"),
  SET("KIND.NAME.OPTION=VALUE", "Set a provider's option. It may be repeated.", "--set"),
  CDCL("NAME", "The CDCL solver.", "--cdcl"),
  SIMPLIFIER("NAME", "The simplifier.", "--simplifier"),
  LOOKAHEAD("NAME", "The lookahead solver.", "--lookahead"),
  SPLIT("NAME", "The split heuristic.", "--split"),
  DIRECTION("NAME", "The direction heuristic.", "--direction"),
  CUTOFF("NAME", "The cutoff heuristic.", "--cutoff"),
  QUEUE("NAME", "The transport of the race's two queues.", "--queue"),
  CONQUER("NAME", "The conquer strategy.", "--conquer"),
  PREDICTOR("NAME", "The predictor.", "--predictor"),
  FORMAT("NAME", "The format of the formula that is read.", "--format"),
  PROOF_FORMAT(
      "NAME", "The encoding of the proof: binary (the default) or text.", "--proof-format");

  private final String label;
  private final String help;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> names;

  Flag(String label, String help, String... names) {
    this.label = label;
    this.help = help;
    this.names = List.of(names);
  }

  /** Returns the flags that every command on formulas takes. */
  static Set<Flag> shared() {
    return EnumSet.range(THREADS, PROOF_FORMAT);
  }

  /** Returns what stands for the value in help. */
  String label() {
    return label;
  }

  boolean takesValue() {
    return !label.isEmpty();
  }

  boolean takesPath() {
    return label.equals("FILE") || label.equals("DIR");
  }

  String help() {
    return help;
  }

  List<String> names() {
    return names;
  }

  /** Returns the flag as it is typed. */
  @Override
  public String toString() {
    return names.get(0);
  }
}

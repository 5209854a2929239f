package org.cubeandconquer.cli.syntax;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cubeandconquer.engine.Kind;
import org.jspecify.annotations.Nullable;

/** Every flag of the command. Each is a promise that later releases keep. */
@SuppressWarnings("ImmutableEnumChecker") // Lists of List.of and kinds are immutable.
public enum Flag {
  MODE("MODE", "What runs: auto (the default), cdcl, lookahead, cc, ccc-inf or ccc.", "--mode"),
  CUBE_MODE("MODE", "How cubes are made: ccc (the default) or cc.", "--mode"),
  PROOF("FILE", "Write a proof if the answer is UNSATISFIABLE.", "--proof"),
  VERIFY("", "Check every step during the search, and answer only then.", "--verify"),
  VERIFY_WITH(
      "COMMAND",
      "Verify, also by an LRAT checker, as in 'cake_lpr {formula} {proof}'.",
      "--verify-with"),
  JOURNAL("DIR", "Record the run in this folder, and carry on from what it holds.", "--journal"),
  THEORY_CLAUSES(
      "FILE", "Write the theory's clauses, which the proof takes for granted.", "--theory-clauses"),
  GIVEN_CLAUSES(
      "FILE",
      "Take these clauses of a theory, or this folder of a job's axioms, for granted.",
      "--theory-clauses"),
  PROJECT("LIST", "Tell models apart by these variables alone, as in 1-25.", "--project"),
  COUNT("", "Print only how many models there are.", "--count"),
  LIMIT("N", "Stop after N models.", "--limit"),
  COUNTER(Kind.COUNTER, "What counts models without listing them."),
  OUTPUT("FILE", "The file to write.", "-o", "--output"),
  DEPTH("N", "Cut cubes off at N decisions, in place of the mode's cutoff.", "--depth"),
  MAX_CUBES("N", "Write at most N cubes.", "--max-cubes"),
  SPLIT_VARS("LIST", "Split only on these variables, as in 1-100,205.", "--split-vars"),
  CUBES_ONLY("", "Write cubes alone, refuted ones too, so that they cover all.", "--cubes-only"),
  CUBES("FILE", "Take the cubes from this file.", "--cubes"),
  PARTIAL("", "Ask only whether all the listed cubes are refuted.", "--partial"),
  SHARD("I/N", "Solve only shard I of N, for 'ccc merge'. It needs --journal.", "--shard"),
  ESTIMATE("", "Also sample cubes, and give the CPU time to expect.", "--estimate"),
  CANDIDATE(
      "FLAGS",
      "Let the tuner try these flags too, as in '--split mine'. It may be repeated.",
      "--candidate"),
  NO_TUNING("", "Keep every part and option as it is.", "--no-tuning"),
  JOB_OUTPUT("JOB", "The job's folder, which must be new or empty.", "-o", "--output"),
  TASKS("N", "Deal the open cubes to N tasks.", "--tasks"),
  CERTIFICATE("", "Have the tasks write a certificate.", "--certificate"),
  MODELS("", "List all models, or with --count only count them.", "--models"),
  TAKE_OVER("DIR", "Carry on from the journal of a solve.", "--journal"),
  TASK("I", "The task to run, from 1.", "--task"),
  ROUND("N", "The task's round. The default is the latest.", "--round"),
  CHECK_AT_ONCE(
      "COMMAND",
      "Have each piece checked, as by 'cake_lpr {formula} {proof}', and keep only its hash.",
      "--verify-with"),
  CHECK_TOO(
      "COMMAND",
      "Have a job's pieces checked also by this, as in 'cake_lpr {formula} {proof}'.",
      "--verify-with"),
  CHECK_SHARD("I/N", "Check only shard I of N of a job's pieces.", "--shard"),
  STEPS("FILE", "Write the steps to the smaller formula as a proof.", "--proof"),
  MAP("FILE", "Write the map that 'ccc extend' needs.", "--map"),
  CORE("FILE", "Write the clauses that the proof needs.", "--core"),
  LRAT("FILE", "Write a trimmed LRAT proof.", "--lrat"),
  CHECKER(Kind.CHECKER, "The proof checker."),
  BENCH_OUTPUT(
      "DIR", "The folder for the race's results, report.html and cactus.svg.", "-o", "--output"),
  SOLVER(
      "NAME=COMMAND",
      "A solver. It may be repeated. The program ccc is this one. {file} is the formula, "
          + "which otherwise comes last, {seed} the seed and {tmp} an empty folder.",
      "--solver"),
  BENCH_TIME_LIMIT("SECONDS", "The limit of each run. The default is 60.", "--time-limit"),
  SEEDS("N", "Run with each of the seeds 0 to N-1. The default is 1.", "--seeds"),
  ONLY("NAME[,NAME...]", "Report on these solvers alone, in this order.", "--only"),
  RANK_BY(
      "MEASURE",
      "Rank by time (the default), cpu, or a count such as cdcl.conflicts.",
      "--rank-by"),
  HELP("", "Show this help message and exit.", "-h", "--help"),
  VERSION("", "Print version information and exit.", "-V", "--version"),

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
  CDCL(Kind.CDCL, "The CDCL solver."),
  BRANCHING(Kind.BRANCHING, "CDCL's branching heuristic."),
  PHASE(Kind.PHASE, "CDCL's phase heuristic."),
  RESTART(Kind.RESTART, "CDCL's restart heuristic."),
  REDUCTION(Kind.REDUCTION, "CDCL's reduction heuristic."),
  THEORY(Kind.THEORY, "A constraint given as code."),
  SIMPLIFIER(
      Kind.SIMPLIFIER,
      "The simplifiers, with commas: counting,symmetry,parity,standard by default."),
  SEARCHER(Kind.SEARCHER, "What looks for a model beside the other solvers."),
  LOOKAHEAD(Kind.LOOKAHEAD, "The lookahead solver."),
  SPLIT(Kind.SPLIT, "The split heuristic."),
  DIRECTION(Kind.DIRECTION, "The direction heuristic."),
  CUTOFF(Kind.CUTOFF, "The cutoff heuristic."),
  QUEUE(Kind.QUEUE, "The transport of the race's two queues."),
  CONQUER(Kind.CONQUER, "The conquer strategy."),
  PREDICTOR(Kind.PREDICTOR, "The predictor."),
  FORMAT(Kind.FORMAT, "The format of the formula that is read."),
  COMPRESSION(Kind.COMPRESSION, "How formulas and proofs are packed, whatever their suffix."),
  JOURNAL_STORE(Kind.JOURNAL, "NAME", "What keeps the journal.", List.of("--journal-store")),
  PROOF_FORMAT(
      Kind.PROOF_FORMAT,
      "The proof's format: binary (the default) or text for DRAT, sr or lrat. check takes drat or"
          + " lrat.");

  /** The flags that every command on formulas takes. */
  static final Set<Flag> SHARED = EnumSet.range(THREADS, PROOF_FORMAT);

  /** What stands for the value in help, or nothing for a switch. */
  final String label;

  final String help;

  /** The short name, if there is one, and the long name. */
  final List<String> names;

  private final @Nullable Kind<?> kind;

  Flag(String label, String help, String... names) {
    this(null, label, help, List.of(names));
  }

  Flag(Kind<?> kind, String help) {
    this(kind, "NAME", help, List.of("--" + kind));
  }

  Flag(@Nullable Kind<?> kind, String label, String help, List<String> names) {
    this.kind = kind;
    this.label = label;
    this.help = help;
    this.names = names;
  }

  /** Returns the kind of provider that the flag chooses, or null if it does something else. */
  public @Nullable Kind<?> kind() {
    return kind;
  }

  /** Returns each way to type it, with {@code =} after the long name if it takes a value. */
  public List<String> spellings() {
    return List.of(usage().replaceFirst("=.*", "=").split(", "));
  }

  String longName() {
    return names.get(names.size() - 1);
  }

  /** Returns the flag as help shows it. */
  String usage() {
    return String.join(", ", names) + (label.isEmpty() ? "" : "=" + label);
  }

  /** Returns the flag as it is typed. */
  @Override
  public String toString() {
    return names.get(0);
  }
}

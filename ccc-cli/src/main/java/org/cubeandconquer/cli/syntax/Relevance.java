package org.cubeandconquer.cli.syntax;

import static org.cubeandconquer.cli.syntax.Verb.CHECK;
import static org.cubeandconquer.cli.syntax.Verb.CONQUER;
import static org.cubeandconquer.cli.syntax.Verb.CUBE;
import static org.cubeandconquer.cli.syntax.Verb.EXTEND;
import static org.cubeandconquer.cli.syntax.Verb.MERGE;
import static org.cubeandconquer.cli.syntax.Verb.MODELS;
import static org.cubeandconquer.cli.syntax.Verb.PREDICT;
import static org.cubeandconquer.cli.syntax.Verb.SIMPLIFY;
import static org.cubeandconquer.cli.syntax.Verb.SOLVE;

import java.util.EnumSet;
import java.util.Set;

/** Which of the shared flags matter to which command. A command accepts the others too. */
final class Relevance {
  private static final Set<Verb> SEARCHES = Set.of(SOLVE, MODELS, CUBE, CONQUER, PREDICT);

  private static final Set<Flag> OF_CDCL = EnumSet.range(Flag.CDCL, Flag.REDUCTION);

  private Relevance() {}

  static boolean matters(Flag flag, Verb verb) {
    if (verb == Verb.OPTIMIZE) {
      return flag.kind() == null || OF_CDCL.contains(flag);
    }
    if (verb == Verb.JOB_STATUS) {
      return Set.of(Flag.QUIET, Flag.NO_MODEL, Flag.STATS, Flag.REPORT).contains(flag);
    } else if (verb == Verb.JOB_WORK) {
      return flag.kind() == null && flag != Flag.FORCE;
    } else if (verb == Verb.JOB_PLAN) {
      return matters(flag, PREDICT)
          ? !Set.of(Flag.NO_MODEL, Flag.QUEUE, Flag.PREDICTOR).contains(flag)
          : flag == Flag.CONQUER;
    }
    return switch (flag) {
      case THREADS, SEED, REPORT, CDCL, BRANCHING, PHASE, RESTART, REDUCTION, THEORY ->
          SEARCHES.contains(verb);
      case LOOKAHEAD, SPLIT, DIRECTION -> SEARCHES.contains(verb);
      case MEMORY_LIMIT, STATS, PLUGINS, SET -> verb != EXTEND;
      case NO_MODEL -> verb != CHECK && verb != MODELS;
      case FORCE, FORMAT -> verb != EXTEND && verb != MERGE;
      case SIMPLIFIER -> Set.of(SOLVE, PREDICT, SIMPLIFY).contains(verb);
      case SEARCHER -> verb == SOLVE;
      case CUTOFF, QUEUE -> Set.of(SOLVE, CUBE, PREDICT).contains(verb);
      case CONQUER -> verb == SOLVE || verb == CONQUER;
      case PREDICTOR -> verb == SOLVE || verb == PREDICT;
      case COMPRESSION -> Set.of(SOLVE, CUBE, CONQUER, MERGE, SIMPLIFY, CHECK).contains(verb);
      case JOURNAL_STORE -> Set.of(SOLVE, MODELS, CONQUER, MERGE).contains(verb);
      case PROOF_FORMAT -> Set.of(SOLVE, CONQUER, MERGE, SIMPLIFY, CHECK).contains(verb);
      default -> true;
    };
  }
}

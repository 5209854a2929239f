package org.cubeandconquer.cdcl.options;

import java.util.List;
import org.cubeandconquer.api.Option;

/**
 * The one table of options. These defaults are Kissat's (Biere et al., 2024): {@code phase}, {@code
 * mode-interval}, {@code decay}, {@code restart-margin}, {@code restart-period}, {@code
 * jump-limit}, {@code rephase-interval}, {@code growth}, and the efforts {@code walk}, {@code
 * probe}, {@code sweep}, {@code subsume}, {@code eliminate} and {@code factor}. So is the idea to
 * state an effort in thousandths of the search's work.
 */
public final class Options {
  private static final int MANY = 1_000_000_000;

  public static final Option<Boolean> PHASE =
      Option.flag("phase", true, "The value that a variable is first given.");
  public static final Option<Boolean> FOCUSED =
      Option.flag("focused", true, "Use the focused mode: a move-to-front queue, fast restarts.");
  public static final Option<Boolean> STABLE =
      Option.flag("stable", true, "Use the stable mode: VSIDS and reluctant doubling.");
  public static final Option<Integer> MODE_INTERVAL =
      Option.integer("mode-interval", 1000, 1, MANY, "Conflicts before the first change of mode.");
  public static final Option<Double> DECAY =
      Option.real("decay", 0.95, 0.5, 0.999, "What a VSIDS score keeps at each conflict.");
  public static final Option<Integer> RESTART_MARGIN =
      Option.integer(
          "restart-margin",
          10,
          0,
          1000,
          "Percent above the usual glue that restarts when focused.");
  public static final Option<Integer> RESTART_PERIOD =
      Option.integer(
          "restart-period", 1024, 1, MANY, "The unit of reluctant doubling, in conflicts.");
  public static final Option<Boolean> REUSE_TRAIL =
      Option.flag("reuse-trail", true, "Keep the decisions that a restart would make again.");
  public static final Option<Boolean> CHRONOLOGICAL =
      Option.flag("chronological", true, "Undo one level instead of jumping very far.");
  public static final Option<Integer> JUMP_LIMIT =
      Option.integer("jump-limit", 100, 1, MANY, "The most levels that a backjump undoes.");
  public static final Option<Boolean> SHRINK =
      Option.flag("shrink", true, "Replace a learned clause's literals of one level by one.");
  public static final Option<Boolean> BUMP_REASONS =
      Option.flag("bump-reasons", true, "Bump the reasons of a learned clause's literals too.");
  public static final Option<Boolean> TARGET =
      Option.flag("target", true, "When stable, steer to the longest trail without a conflict.");
  public static final Option<Boolean> REPHASE =
      Option.flag("rephase", true, "Reset the saved phases now and then.");
  public static final Option<Integer> REPHASE_INTERVAL =
      Option.integer("rephase-interval", 1000, 1, MANY, "Conflicts before the first rephasing.");
  public static final Option<Integer> WALK = effort("walk", 50, "local search");
  public static final Option<Boolean> LUCKY =
      Option.flag("lucky", true, "Try a few trivial assignments before searching.");
  public static final Option<Boolean> DYNAMIC_TIERS =
      Option.flag("dynamic-tiers", true, "Let the glue limits of the tiers follow clause use.");
  public static final Option<Integer> REDUCE_INTERVAL =
      Option.integer("reduce-interval", 300, 1, MANY, "Conflicts before the first reduction.");
  public static final Option<Integer> PROBE_INTERVAL =
      Option.integer(
          "probe-interval", 2500, 1, MANY, "Conflicts before the first round of probing.");
  public static final Option<Integer> ELIMINATE_INTERVAL =
      Option.integer(
          "eliminate-interval", 8000, 1, MANY, "Conflicts before the first round of elimination.");
  public static final Option<Integer> VIVIFY = effort("vivify", 200, "vivification");
  public static final Option<Integer> PROBE = effort("probe", 20, "failed-literal probing");
  public static final Option<Integer> SWEEP = effort("sweep", 100, "SAT sweeping");
  public static final Option<Integer> SUBSUME = effort("subsume", 100, "subsumption");
  public static final Option<Integer> ELIMINATE = effort("eliminate", 100, "variable elimination");
  public static final Option<Boolean> SUBSTITUTE =
      Option.flag("substitute", true, "Replace equivalent literals by one of them.");
  public static final Option<Boolean> CONGRUENCE =
      Option.flag("congruence", true, "Merge gates that compute one function of equal inputs.");
  public static final Option<Boolean> GATES =
      Option.flag("gates", true, "Use gates to eliminate variables with fewer resolvents.");
  public static final Option<Integer> GROWTH =
      Option.integer("growth", 16, 0, 1000, "The most clauses that one elimination may add.");
  public static final Option<Boolean> COMPACT =
      Option.flag(
          "compact", true, "Give back the memory of the clauses that inprocessing removed.");
  public static final Option<Integer> FACTOR = effort("factor", 50, "variable addition");

  /**
   * A lemma with such a variable cannot be shared. With 1, packings and colourings take an eighth
   * more work; with 20 they take a tenth less, but pigeonholes over twice as much.
   */
  public static final Option<Integer> FACTOR_GAIN =
      Option.integer(
          "factor-gain",
          7,
          1,
          MANY,
          "The clauses that a new variable must save, beyond those that an elimination may add.");

  public static final Option<Integer> EFFORT =
      Option.integer("effort", 100, 0, 10_000, "The work to spend, in percent of the usual.");
  public static final Option<Boolean> ADD_VARIABLES =
      Option.flag("add-variables", true, "Use bounded variable addition where it is allowed.");
  public static final Option<Integer> ADDITION_GAIN =
      Option.integer("addition-gain", 20, 1, MANY, "The clauses that a new variable must save.");

  /** The options of the CDCL solver. */
  public static final List<Option<?>> SOLVER =
      List.of(
          PHASE,
          FOCUSED,
          STABLE,
          MODE_INTERVAL,
          DECAY,
          RESTART_MARGIN,
          RESTART_PERIOD,
          REUSE_TRAIL,
          CHRONOLOGICAL,
          JUMP_LIMIT,
          SHRINK,
          BUMP_REASONS,
          TARGET,
          REPHASE,
          REPHASE_INTERVAL,
          WALK,
          LUCKY,
          DYNAMIC_TIERS,
          REDUCE_INTERVAL,
          PROBE_INTERVAL,
          ELIMINATE_INTERVAL,
          VIVIFY,
          PROBE,
          SWEEP,
          SUBSUME,
          ELIMINATE,
          SUBSTITUTE,
          CONGRUENCE,
          GATES,
          GROWTH,
          FACTOR,
          FACTOR_GAIN,
          COMPACT);

  /** The options of the simplifier. */
  public static final List<Option<?>> SIMPLIFIER =
      List.of(
          EFFORT,
          LUCKY,
          PROBE,
          SWEEP,
          SUBSUME,
          ELIMINATE,
          SUBSTITUTE,
          CONGRUENCE,
          GATES,
          ADD_VARIABLES,
          ADDITION_GAIN);

  private Options() {}

  private static Option<Integer> effort(String name, int permille, String technique) {
    return Option.integer(
        name, permille, 0, 10_000, "The effort for " + technique + ", in thousandths; 0 is off.");
  }
}

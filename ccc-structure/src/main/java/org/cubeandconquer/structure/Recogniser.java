package org.cubeandconquer.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.Ability;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.api.spi.Simplifier;
import org.cubeandconquer.structure.clauses.Assignment;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.Excerpt;
import org.cubeandconquer.structure.clauses.Findings;
import org.cubeandconquer.structure.clauses.Numbering;
import org.jspecify.annotations.Nullable;

/** What the three simplifiers have in common: their options, their budget and their report. */
abstract class Recogniser implements Simplifier {
  static final Option<Boolean> ENABLED = Option.flag("enabled", true, "Look for this structure.");

  static final Option<Integer> EFFORT =
      Option.integer(
          "effort",
          100,
          1,
          40_000,
          "Scales, in percent, the work that may be spent on a formula before giving up.");

  /** The steps that may go into what is found. Relativised pigeons take 100 for each literal. */
  private static final long REFUNDS = 15_000_000;

  private static final long REFUNDS_PER_LITERAL = 200;

  /**
   * Tables by variable are paid for by a fixed amount and by a fraction of the literals. Beyond
   * that they miss the cache at every visit, and even sifting would cost a good part of reading the
   * file.
   */
  private static final long FREE_VARIABLES = 200_000;

  private static final long LITERALS_PER_VARIABLE = 16;

  private static final String TOO_LARGE = "too-large";
  private static final String NOT_PROVABLE = "not-provable";
  private static final String STOPPED = "stopped";

  private final String name;
  private final long steps;
  private final long stepsPerLiteral;

  /** A stage may take a fixed number of steps in vain, and some for each literal. */
  Recogniser(String name, long steps, long stepsPerLiteral) {
    this.name = name;
    this.steps = steps;
    this.stepsPerLiteral = stepsPerLiteral;
  }

  /** Returns whether the caller allows its kind of conclusion. */
  boolean isAllowed(Context context) {
    return true;
  }

  /** Returns whether a proof can take its steps, which by default define variables. */
  boolean canProve(ProofLog proof, boolean mayAddVariables) {
    return mayAddVariables;
  }

  /** Says why a proof cannot take its steps. */
  String whyNotProvable() {
    return "its proof needs new variables";
  }

  /** Returns the clauses that are worth an index, in a few passes over the formula at most. */
  abstract Excerpt sift(Formula formula, Effort effort);

  /** Looks at what the units leave of the formula's excerpt. */
  abstract void recognise(
      Formula formula, ClauseSet clauses, BitSet frozen, Findings findings, Effort effort);

  /** Puts what it recognised into words, with {@link #mention}. */
  abstract void describe(Statistics statistics, List<String> phrases);

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ENABLED, EFFORT);
  }

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.PROOFS);
  }

  @Override
  public Simplification simplify(
      Formula formula, BitSet frozen, boolean mayAddVariables, Limits limits, Context context) {
    return run(formula, frozen, mayAddVariables, limits, context, null);
  }

  @Override
  public Simplification simplify(
      Formula formula,
      BitSet frozen,
      boolean mayAddVariables,
      Limits limits,
      Context context,
      Consumer<Cube> phases) {
    return run(formula, frozen, mayAddVariables, limits, context, phases);
  }

  private Simplification run(
      Formula formula,
      BitSet frozen,
      boolean mayAddVariables,
      Limits limits,
      Context context,
      @Nullable Consumer<Cube> phases) {
    if (!context.get(ENABLED) || !isAllowed(context)) {
      return Simplification.unchanged(formula);
    }
    long percent = context.get(EFFORT);
    long allowance = (steps + stepsPerLiteral * formula.literals()) * percent / 100;
    long refundable = (REFUNDS + REFUNDS_PER_LITERAL * formula.literals()) * percent / 100;
    Effort effort = new Effort(allowance, refundable, limits.start());
    Findings findings = new Findings(formula, context.proof(), mayAddVariables, phases, effort);
    if (findings.isProving() && !canProve(context.proof(), mayAddVariables)) {
      findings.count(NOT_PROVABLE, 1);
      return findings.result(key(""));
    }
    try {
      effort.pass(1);
      Numbering numbering = Numbering.dense(formula, effort);
      findings.numberBy(numbering);
      long affordable = FREE_VARIABLES + formula.literals() / LITERALS_PER_VARIABLE;
      if (numbering.formula().maxUsedVariable() > affordable * percent / 100) {
        findings.count(TOO_LARGE, 1);
      } else {
        look(numbering.formula(), numbering.renamed(frozen), findings, effort);
      }
    } catch (Effort.Stopped atALimit) {
      findings.count(STOPPED, 1);
    }
    findings.count("steps", effort.steps());
    return findings.result(key(""));
  }

  private void look(Formula formula, BitSet frozen, Findings findings, Effort effort) {
    Excerpt excerpt = sift(formula, effort);
    if (excerpt.clauses().clauses() == 0) {
      return;
    }
    ClauseSet clauses = ClauseSet.of(excerpt.clauses(), effort);
    Assignment units = new Assignment(clauses, effort);
    if (units.assumeUnits()) {
      frozen.or(excerpt.outside());
      effort.renew();
      recognise(formula, clauses.under(units), frozen, findings, effort);
    } else {
      findings.refute();
    }
  }

  @Override
  public String summary(Statistics statistics) {
    if (statistics.get(key(NOT_PROVABLE)) > 0) {
      return "left out, as ".concat(whyNotProvable());
    } else if (statistics.get(key(TOO_LARGE)) > 0) {
      return "too many variables for its effort";
    } else if (statistics.get(key("steps")) == 0) {
      return "";
    }
    List<String> phrases = new ArrayList<>();
    describe(statistics, phrases);
    if (statistics.get(key("refuted")) > 0) {
      phrases.add("refuted");
    } else {
      mention(statistics, "units", "unit", phrases);
      mention(statistics, "clauses", "new clause", phrases);
    }
    if (statistics.get(key(STOPPED)) > 0) {
      phrases.add("stopped at a limit");
    }
    return phrases.isEmpty() ? "nothing" : String.join(", ", phrases);
  }

  /** Adds a phrase such as "2 units", unless the count is 0. */
  final void mention(Statistics statistics, String count, String noun, List<String> phrases) {
    long amount = statistics.get(key(count));
    if (amount > 0) {
      phrases.add(amount + " " + noun + (amount == 1 ? "" : "s"));
    }
  }

  final String key(String count) {
    return "simplify." + name + "." + count;
  }
}

package org.cubeandconquer.structure;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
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
import org.cubeandconquer.structure.clauses.Findings;

/** What the three simplifiers have in common: their options, their budget and their report. */
abstract class Recogniser implements Simplifier {
  static final Option<Boolean> ENABLED = Option.flag("enabled", true, "Look for this structure.");

  static final Option<Integer> EFFORT =
      Option.integer(
          "effort",
          100,
          1,
          40_000,
          "Scales, in percent, the largest formula that is looked at and the time before giving up.");

  // Reading a larger formula would take more than the tenth of a second that the three may cost.
  private static final long MAX_VARIABLES = 20_000;
  private static final long MAX_LITERALS = 500_000;

  private static final String TOO_LARGE = "too-large";
  private static final String NOT_PROVABLE = "not-provable";

  /** The three mostly get one formula in turn, and indexing it is much of their time. */
  private static final AtomicReference<WeakReference<Indexed>> LAST =
      new AtomicReference<>(new WeakReference<>(null));

  private record Indexed(Formula formula, ClauseSet clauses) {}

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

  /** Looks at clauses without units. */
  abstract void recognise(ClauseSet clauses, BitSet frozen, Findings findings, Effort effort);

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
    if (!context.get(ENABLED) || !isAllowed(context)) {
      return Simplification.unchanged(formula);
    }
    long percent = context.get(EFFORT);
    Findings findings = new Findings(formula, context.proof(), key(""));
    Effort effort =
        new Effort((steps + stepsPerLiteral * formula.literals()) * percent / 100, limits.start());
    if (findings.isProving() && !canProve(context.proof(), mayAddVariables)) {
      findings.count(NOT_PROVABLE, 1);
    } else if (formula.maxUsedVariable() > MAX_VARIABLES * percent / 100
        || formula.literals() > MAX_LITERALS * percent / 100) {
      findings.count(TOO_LARGE, 1);
    } else if (!effort.isStopped()) {
      ClauseSet clauses = clausesOf(formula);
      Assignment units = new Assignment(clauses, effort);
      if (units.assumeUnits()) {
        effort.renew();
        recognise(clauses.under(units), frozen, findings, effort);
      } else {
        findings.refute();
      }
      findings.count("steps", effort.steps() + 1);
    }
    return findings.result();
  }

  private static ClauseSet clausesOf(Formula formula) {
    Indexed last = requireNonNull(LAST.get()).get();
    if (last == null || !last.formula.equals(formula)) {
      last = new Indexed(formula, ClauseSet.of(formula));
      LAST.set(new WeakReference<>(last));
    }
    return last.clauses;
  }

  @Override
  public String summary(Statistics statistics) {
    if (statistics.get(key(NOT_PROVABLE)) > 0) {
      return "left out, as ".concat(whyNotProvable());
    } else if (statistics.get(key(TOO_LARGE)) > 0) {
      return "formula too large";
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

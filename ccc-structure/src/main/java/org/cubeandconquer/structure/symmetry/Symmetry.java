package org.cubeandconquer.structure.symmetry;

import java.util.BitSet;
import java.util.List;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.structure.clauses.Assignment;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.Excerpt;
import org.cubeandconquer.structure.clauses.Findings;
import org.cubeandconquer.structure.group.Group;

/**
 * Fixes what symmetry allows and looks again, then sorts rows, and then breaks what is left. Going
 * by the group's structure and not by its generators is from Anders, Brenner and Rattan, "Satsuma"
 * (2024).
 */
public final class Symmetry {
  private static final double SHRUNK = 0.9;

  /** What an index and the first refinement take. A formula that can pay for them is not sifted. */
  private static final long STEPS_PER_LITERAL = 12;

  /** The most passes of sifting. Circuits and plans are deep, and would need hundreds. */
  private static final int MAX_PASSES = 5;

  /** The colours have settled when a pass adds no more than one to so many. */
  private static final int SETTLED = 50;

  private final BitSet frozen;
  private final Findings findings;
  private final Effort effort;

  /** Prepares to break the symmetry that moves no frozen variable. */
  public Symmetry(BitSet frozen, Findings findings, Effort effort) {
    this.frozen = frozen;
    this.findings = findings;
    this.effort = effort;
  }

  /** Returns the clauses that an automorphism may move, or none if a few passes cannot tell. */
  public static Excerpt sift(Formula formula, Effort effort) {
    if (effort.affords(STEPS_PER_LITERAL * formula.literals())) {
      return Excerpt.whole(formula);
    }
    Colours colours = new Colours(formula, effort);
    int before = 0;
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      int count = colours.refine();
      // Colours that still grow by half in the third pass do not settle in two more.
      if (count == 2 * formula.maxUsedVariable() || (pass == 2 && count > before + before / 2)) {
        break;
      } else if (count <= before + before / SETTLED) {
        return withSharedColours(formula, colours, effort);
      }
      before = count;
    }
    return Excerpt.none();
  }

  private static Excerpt withSharedColours(Formula formula, Colours colours, Effort effort) {
    Excerpt.Builder excerpt = new Excerpt.Builder(formula);
    for (int index = 0; index < formula.clauses(); index++) {
      int[] clause = formula.clause(index);
      effort.pass(clause.length);
      excerpt.add(clause, clause.length, colours.isAnyShared(clause));
    }
    return excerpt.build();
  }

  /** Adds to the findings, given clauses without units. */
  public void run(ClauseSet given) {
    ClauseSet clauses = given;
    while (effort.remains() && !findings.isRefuted()) {
      Group group = new Group(clauses, frozen, effort);
      if (!effort.remains() || group.movableCells().length == 0) {
        return;
      }
      Assignment fixed = new Fixer(clauses, group, frozen, findings, effort).run();
      if (fixed.size() == 0) {
        addClauses(clauses, group);
      }
      findings.count("generators", group.found());
      if (fixed.size() == 0 || findings.isRefuted()) {
        return;
      }
      // Another look is worth a new allowance only if the formula has shrunk by a good part.
      ClauseSet rest = clauses.under(fixed);
      if (rest.count() < SHRUNK * clauses.count()) {
        effort.renew();
      }
      effort.spend(10L * rest.count());
      clauses = rest;
    }
  }

  private void addClauses(ClauseSet clauses, Group group) {
    LiteralRanks weights = new LiteralRanks(clauses, effort);
    Sorter sorter = new Sorter(clauses, group, weights, findings, effort);
    List<InterchangeableRows> sets = new RowFinder(group, effort).find(weights.rankedCells(group));
    if (!sets.isEmpty()) {
      findings.count("row-sets", sets.size());
      effort.renew();
      sorter.sort(sets);
    }
    // What is left gains little for each generator, and there may be thousands.
    effort.limitRefunds(effort.allowance());
    new OrbitLeaders(group, weights, sorter, findings, effort).run();
  }
}

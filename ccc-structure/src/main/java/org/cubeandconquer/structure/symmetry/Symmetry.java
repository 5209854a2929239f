package org.cubeandconquer.structure.symmetry;

import java.util.BitSet;
import java.util.List;
import org.cubeandconquer.structure.clauses.Assignment;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.Findings;
import org.cubeandconquer.structure.group.Group;

/** Fixes what symmetry allows and looks again, then sorts rows, and then breaks what is left. */
public final class Symmetry {
  private static final double SHRUNK = 0.9;

  private final BitSet frozen;
  private final Findings findings;
  private final Effort effort;

  /** Prepares to break the symmetry that moves no frozen variable. */
  public Symmetry(BitSet frozen, Findings findings, Effort effort) {
    this.frozen = frozen;
    this.findings = findings;
    this.effort = effort;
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
    LiteralRanks weights = new LiteralRanks(clauses);
    Sorter sorter = new Sorter(clauses, group, weights, findings, effort);
    List<InterchangeableRows> sets = new RowFinder(group, effort).find(weights.rankedCells(group));
    if (!sets.isEmpty()) {
      findings.count("row-sets", sets.size());
      effort.renew();
      sorter.sort(sets);
    }
    // What is left gains little for each generator, and there may be thousands.
    effort.limitRefunds();
    new OrbitLeaders(group, weights, sorter, findings, effort).run();
  }
}

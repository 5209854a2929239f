package org.cubeandconquer.structure.symmetry;

import java.util.List;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.Findings;
import org.cubeandconquer.structure.clauses.Lits;
import org.cubeandconquer.structure.group.Group;
import org.cubeandconquer.structure.group.Orbit;
import org.cubeandconquer.structure.group.Permutation;

/**
 * Breaks the symmetry that has no interchangeable rows, with the first lex-leader clauses of all
 * its elements at once (Crawford, Ginsberg, Luks and Roy, 1996): if any lit of an orbit is true,
 * its leader is. The group is then narrowed to what fixes the leader, and the next orbit is taken.
 *
 * <p>An orbit of rare lits is mostly all false, which breaks nothing. So further orbits follow
 * under the whole group, on the condition that the leaders before them are false.
 */
final class OrbitLeaders {
  /** The most leaders in one clause. */
  private static final int MAX_LEADERS = 24;

  private final Group group;
  private final LiteralRanks weights;
  private final Sorter sorter;
  private final Findings findings;
  private final Effort effort;

  OrbitLeaders(Group group, LiteralRanks weights, Sorter sorter, Findings findings, Effort effort) {
    this.group = group;
    this.weights = weights;
    this.sorter = sorter;
    this.findings = findings;
    this.effort = effort;
  }

  void run() {
    List<Integer> lits = weights.rankedCells(group);
    while (!lits.isEmpty() && effort.remains()) {
      for (int i = 0; i < lits.size() && effort.remains(); i++) {
        if (group.cellSize(lits.get(i)) > 1) {
          breakAt(lits.get(i), lits.subList(i + 1, lits.size()));
        }
      }
      lits = weights.rankedCells(group);
    }
  }

  private void breakAt(int leader, List<Integer> later) {
    Orbit orbit = orbitOf(leader);
    int[] lits = orbit.lits();
    if (lits.length == 2 && lits[1] != (leader ^ 1) && orbit.to(lits[1]).isInvolution()) {
      sorter.sort(List.of(new InterchangeableRows(List.of(orbit.to(lits[1])), effort)));
      group.fixEach(leader);
      return;
    }
    int[] leaders = {};
    if (lits.length > 1 && lead(orbit, leaders) && weights.isRare(leader)) {
      leaders = leadLater(leader, orbit.to(lits[1]), later);
    }
    group.fixEach(leaders.length == 0 ? new int[] {leader} : leaders);
  }

  /** Goes on with the rare lits that one element moves, and returns all the leaders. */
  private int[] leadLater(int first, Permutation element, List<Integer> later) {
    int[] leaders = {first};
    boolean open = true;
    for (int i = 0; i < later.size() && open && leaders.length < MAX_LEADERS; i++) {
      int lit = later.get(i);
      effort.spend(1);
      if (weights.isRare(lit) && element.moves(lit) && effort.remains()) {
        open = lead(orbitOf(lit), leaders);
        leaders = Lits.concat(leaders, lit);
      }
    }
    return leaders;
  }

  private Orbit orbitOf(int lit) {
    return new Orbit(group, lit, group.cellOf(lit), effort);
  }

  /** Adds the clauses of one orbit, and returns whether its leader may still be false. */
  private boolean lead(Orbit orbit, int[] earlier) {
    int[] lits = orbit.lits();
    int leader = lits[0];
    if (orbit.contains(leader ^ 1)) {
      add(Lits.concat(new int[] {leader}, earlier), orbit, leader ^ 1);
      return false;
    }
    for (int i = 1; i < lits.length; i++) {
      add(Lits.concat(new int[] {leader, lits[i] ^ 1}, earlier), orbit, lits[i]);
    }
    // The search may have missed part of the orbit, and later elements must keep these clauses.
    group.fixSet(lits);
    return true;
  }

  private void add(int[] clause, Orbit orbit, int image) {
    if (findings.isProving()) {
      findings.logSubstituted(clause, orbit.to(image).pairsWithout(clause[0]));
    }
    findings.keep(clause);
    effort.pass(clause.length);
  }
}

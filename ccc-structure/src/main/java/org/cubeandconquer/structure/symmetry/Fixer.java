package org.cubeandconquer.structure.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cubeandconquer.structure.clauses.Assignment;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.Findings;
import org.cubeandconquer.structure.clauses.GrowingInts;
import org.cubeandconquer.structure.group.Group;
import org.cubeandconquer.structure.group.Orbit;
import org.cubeandconquer.structure.group.Permutation;

/**
 * Fixes variables by symmetry, after Anders, Codel and Heule, "Orbitopal Fixing in SAT" (2026).
 * Units cost the search nothing, and what they leave of the formula often has new symmetry.
 *
 * <ul>
 *   <li>A choice is a clause of which one true lit is enough, such as "this vertex has a colour".
 *       If its lits are all images of each other, any one of them may be made true.
 *   <li>Twins are lits that can be exchanged and are in the same clauses. One does for both, so the
 *       other may be false.
 * </ul>
 *
 * <p>Other clauses within one orbit are left alone: fixing one edge of a graph gains less than the
 * symmetry that it destroys.
 */
final class Fixer {
  private static final int[] NO_PAIRS = {};

  private final ClauseSet clauses;
  private final Group group;
  private final BitSet frozen;
  private final Findings findings;
  private final Effort effort;
  private final Assignment assignment;

  /** The cells and sizes of clauses that were tried in vain. */
  private final Set<Long> failedKinds = new HashSet<>();

  /** The indices of the clauses that may yet be chosen. */
  private GrowingInts open = new GrowingInts();

  private int choiceLength;

  Fixer(ClauseSet clauses, Group group, BitSet frozen, Findings findings, Effort effort) {
    this.clauses = clauses;
    this.group = group;
    this.frozen = frozen;
    this.findings = findings;
    this.effort = effort;
    assignment = new Assignment(clauses, effort);
  }

  /** Returns the values that were fixed. If there are none, the group is as it was. */
  Assignment run() {
    fixTwins();
    boolean progress = assignment.size() == 0;
    for (int index = 0; progress && index < clauses.count(); index++) {
      open.add(index);
    }
    while (progress && !findings.isRefuted() && effort.remains()) {
      progress = fixBestChoice();
    }
    if (assignment.size() > 0 && !findings.isRefuted()) {
      fixPureLits();
    }
    return assignment;
  }

  /** The exchange of two free lits keeps every earlier unit, so the group need not be narrowed. */
  private void fixTwins() {
    BitSet failedCells = new BitSet();
    for (int lit = 2; lit < clauses.litBound() && effort.remains(); lit++) {
      effort.pass(1);
      if (group.cellSize(lit) > 1 && !failedCells.get(group.cell(lit)) && !fixTwinsOf(lit)) {
        failedCells.set(group.cell(lit));
      }
    }
  }

  /** Returns false if a lit that looked like a twin is none. */
  private boolean fixTwinsOf(int lit) {
    int[] occurrences = clauses.containing(lit);
    int[] candidates = occurrences.length == 0 ? occurrences : clauses.get(occurrences[0]);
    for (int i = 0; i < candidates.length && assignment.isFree(lit) && effort.remains(); i++) {
      int twin = candidates[i];
      effort.spend(1);
      if (twin > lit
          && group.cell(twin) == group.cell(lit)
          && assignment.isFree(twin)
          && !findings.isRefuted()
          && areEqual(occurrences, clauses.containing(twin))) {
        if (!group.contains(Permutation.swap(lit, twin))) {
          return false;
        }
        findings.logSubstituted(new int[] {twin ^ 1}, new int[] {lit, twin});
        findings.count("twins", 1);
        fix(twin ^ 1);
      }
    }
    return true;
  }

  private boolean areEqual(int[] first, int[] second) {
    int differsAt = Arrays.mismatch(first, second);
    effort.spend(differsAt < 0 ? first.length : differsAt);
    return differsAt < 0;
  }

  /**
   * Tries clauses that were long first, and then those whose lits forbid most. Shorter ones wait
   * for the next look, which knows better which of them matter.
   */
  private boolean fixBestChoice() {
    Map<Long, int[]> byKind = new HashMap<>();
    GrowingInts longEnough = new GrowingInts();
    for (int i = 0; i < open.size(); i++) {
      effort.spend(1);
      if (clauses.get(open.get(i)).length >= choiceLength) {
        longEnough.add(open.get(i));
        noteIfInOneCell(clauses.get(open.get(i)), byKind);
      }
    }
    open = longEnough;
    List<int[]> candidates = new ArrayList<>(byKind.values());
    candidates.sort(this::compareChoices);
    for (int[] clause : candidates) {
      effort.pass(clause.length);
      int[] lits = assignment.freeLits(clause);
      if (effort.remains() && isChoice(lits)) {
        Orbit orbit = new Orbit(group, lits[0], lits, effort);
        if (containsAll(orbit, lits)) {
          choiceLength = clause.length;
          long start = effort.charged();
          choose(lits, orbit);
          effort.refundSince(start);
          return true;
        }
      }
      failedKinds.add(kind(lits[0], lits.length));
    }
    return false;
  }

  private int compareChoices(int[] first, int[] second) {
    return first.length != second.length
        ? second.length - first.length
        : forbiddenBy(second) - forbiddenBy(first);
  }

  private int forbiddenBy(int[] clause) {
    return clauses.containing(clause[0] ^ 1).length;
  }

  private void noteIfInOneCell(int[] clause, Map<Long, int[]> byKind) {
    effort.pass(clause.length);
    int first = 0;
    int size = 0;
    for (int lit : clause) {
      if (!assignment.isFalse(lit)) {
        first = first == 0 ? lit : first;
        if (group.cell(lit) != group.cell(first) || !assignment.isFree(lit)) {
          return;
        }
        size++;
      }
    }
    Long kind = kind(first, size);
    if (!byKind.containsKey(kind) && !failedKinds.contains(kind)) {
      byKind.put(kind, clause);
    }
  }

  private long kind(int lit, int size) {
    return (long) size << Integer.SIZE | group.cell(lit);
  }

  /** Returns whether the lits are needed for no other clause, or the first excludes the rest. */
  private boolean isChoice(int[] lits) {
    if (clauses.containing(lits[0]).length == 1) {
      return true;
    }
    int size = assignment.size();
    boolean excludes = assignment.assume(lits[0]);
    for (int i = 1; i < lits.length; i++) {
      excludes &= assignment.isFalse(lits[i]);
    }
    assignment.backtrack(size);
    return excludes;
  }

  private static boolean containsAll(Orbit orbit, int[] lits) {
    for (int lit : lits) {
      if (!orbit.contains(lit)) {
        return false;
      }
    }
    return true;
  }

  private void choose(int[] lits, Orbit orbit) {
    int chosen = lits[0];
    if (findings.isProving()) {
      prove(lits, orbit);
    }
    int size = assignment.size();
    findings.count("choices", 1);
    fix(chosen);
    if (findings.isProving() && !findings.isRefuted()) {
      deleteCuts(lits, lits.length);
    }
    group.fixSet(assignment.since(size));
  }

  /** Each other lit may be taken to imply the first, and with the clause that makes it a unit. */
  private void prove(int[] lits, Orbit orbit) {
    int next = 1;
    try {
      for (; next < lits.length; next++) {
        int[] cut = {lits[0], lits[next] ^ 1};
        findings.logSubstituted(cut, orbit.to(lits[next]).pairsWithout(lits[0]));
      }
      findings.log(lits[0]);
    } catch (Effort.Stopped atALimit) {
      // If the formula is returned as it was, later simplifiers count on the proof being so too.
      deleteCuts(lits, next);
      throw atALimit;
    }
  }

  private void deleteCuts(int[] lits, int end) {
    for (int i = 1; i < end; i++) {
      findings.delete(lits[0], lits[i] ^ 1);
    }
  }

  /** Takes away what the units have made needless, which would hide symmetry from the next look. */
  private void fixPureLits() {
    int[] counts = new int[clauses.litBound()];
    GrowingInts pending = new GrowingInts();
    for (int lit = 2; lit < counts.length; lit++) {
      counts[lit] = clauses.containing(lit).length;
      if (counts[lit] == 0) {
        pending.add(lit ^ 1);
      }
    }
    boolean[] satisfied = new boolean[clauses.count()];
    for (int lit : assignment.since(0)) {
      satisfy(lit, satisfied, counts, pending);
    }
    while (!pending.isEmpty()) {
      int pure = pending.pop();
      if (assignment.isFree(pure) && counts[pure] > 0 && !frozen.get(pure >> 1)) {
        findings.logSubstituted(new int[] {pure}, NO_PAIRS);
        fix(pure);
        satisfy(pure, satisfied, counts, pending);
      }
    }
  }

  private void satisfy(int lit, boolean[] satisfied, int[] counts, GrowingInts pending) {
    for (int index : clauses.containing(lit)) {
      if (!satisfied[index]) {
        satisfied[index] = true;
        effort.pass(clauses.get(index).length);
        for (int other : clauses.get(index)) {
          if (--counts[other] == 0) {
            pending.add(other ^ 1);
          }
        }
      }
    }
  }

  private void fix(int lit) {
    findings.keep(lit);
    if (!assignment.assume(lit)) {
      findings.refute();
    }
  }
}

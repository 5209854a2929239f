package org.cubeandconquer.structure.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.GrowingInts;
import org.cubeandconquer.structure.sum.Constraint;

/**
 * Constraints on two sides, such that a variable is in at most one of each side, and there with
 * opposite signs. Seen from one side, the other's constraints are capacities, as holes are to
 * pigeons. Such a system is a flow problem, and if it has no solution, the constraints that the
 * last search for an augmenting path reached have a sum that cannot hold: they are one side of a
 * minimum cut (Ford and Fulkerson, 1956; for pigeons, Hall, 1935).
 */
final class Network {
  private static final int NONE = -1;

  private final Effort effort;
  private final List<Constraint> members = new ArrayList<>();
  private final BitSet capacities = new BitSet();

  /** By lit: the member that has it. */
  private final int[] owners;

  /** By lit of a demand: whether the flow makes it true. */
  private final boolean[] chosen;

  Network(int litBound, Effort effort) {
    this.effort = effort;
    owners = new int[litBound];
    Arrays.fill(owners, NONE);
    chosen = new boolean[litBound];
  }

  int size() {
    return members.size();
  }

  Constraint member(int index) {
    return members.get(index);
  }

  boolean isCapacity(int member) {
    return capacities.get(member);
  }

  /** Returns the member that has a lit, or a negative number. */
  int owner(int lit) {
    return owners[lit];
  }

  /** Returns whether a new member on one side may have a lit. */
  boolean admits(int lit, boolean capacity) {
    return owners[lit] == NONE
        && (owners[lit ^ 1] == NONE || isCapacity(owners[lit ^ 1]) != capacity);
  }

  /** Adds what a constraint says of the lits that its side admits. */
  void add(Constraint constraint, boolean capacity) {
    Constraint member = constraint.restrictedTo(lit -> admits(lit, capacity));
    for (int lit : member.lits()) {
      owners[lit] = members.size();
    }
    capacities.set(members.size(), capacity);
    members.add(member);
  }

  void clear() {
    for (Constraint member : members) {
      for (int lit : member.lits()) {
        owners[lit] = NONE;
        chosen[lit] = false;
      }
    }
    members.clear();
  }

  /** Returns constraints whose sum cannot hold, the demands first, or none. */
  List<Constraint> overload() {
    int[] loads = new int[size()];
    int[] enteredBy = new int[size()];
    for (int demand = 0; demand < size() && effort.remains(); demand++) {
      for (int unit = 0; !isCapacity(demand) && unit < member(demand).bound(); unit++) {
        long start = effort.charged();
        GrowingInts reached = new GrowingInts();
        if (!augment(demand, loads, enteredBy, reached)) {
          return summands(reached.toArray(), enteredBy);
        }
        effort.refundSince(start);
        while (!reached.isEmpty()) {
          enteredBy[reached.pop()] = 0;
        }
      }
    }
    return List.of();
  }

  /** Makes one more lit of a demand true, along a shortest path that keeps the others met. */
  private boolean augment(int demand, int[] loads, int[] enteredBy, GrowingInts reached) {
    reached.add(demand);
    enteredBy[demand] = NONE;
    for (int next = 0; next < reached.size(); next++) {
      int from = reached.get(next);
      effort.spend(member(from).size());
      for (int lit : member(from).lits()) {
        int to = owners[lit ^ 1];
        boolean open = isCapacity(from) ? chosen[lit ^ 1] : !chosen[lit];
        if (!open || (to != NONE && enteredBy[to] != 0)) {
          continue;
        }
        if (to == NONE || (isCapacity(to) && loads[to] < member(to).size() - member(to).bound())) {
          if (to != NONE) {
            loads[to]++;
          }
          flipPath(lit, enteredBy);
          return true;
        }
        enteredBy[to] = lit;
        reached.add(to);
      }
    }
    return false;
  }

  private void flipPath(int last, int[] enteredBy) {
    for (int lit = last; lit != NONE; lit = enteredBy[owners[lit]]) {
      boolean back = isCapacity(owners[lit]);
      chosen[back ? lit ^ 1 : lit] = !back;
    }
  }

  private List<Constraint> summands(int[] reached, int[] enteredBy) {
    List<Constraint> demands = new ArrayList<>();
    List<Constraint> full = new ArrayList<>();
    for (int index : reached) {
      if (isCapacity(index)) {
        full.add(
            member(index)
                .restrictedTo(lit -> owners[lit ^ 1] != NONE && enteredBy[owners[lit ^ 1]] != 0));
      } else {
        demands.add(member(index));
      }
    }
    demands.addAll(full);
    return demands;
  }
}

package org.cubeandconquer.count.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.cubeandconquer.count.solve.Effort;
import org.cubeandconquer.count.solve.Ints;
import org.cubeandconquer.count.solve.Propagator;
import org.jspecify.annotations.Nullable;

/** Splits what a propagated assignment leaves of a component, and picks each part's decision. */
final class Splitter {
  /**
   * What is left.
   *
   * @param free how many counted variables are in no clause any more
   */
  record Parts(List<Component> components, int free) {}

  private final Layout layout;
  private final Propagator assignment;
  private final Effort effort;
  private final Keys keys = new Keys();

  /** By variable: the last search that reached it. Each part takes one search. */
  private final long[] variableSearches;

  private long search;

  /** By clause: the last split that looked at it. */
  private final long[] clauseSplits;

  private long split;

  /** By variable: how many open clauses have it. */
  private final int[] frequencies;

  private final Ints whole = new Ints();
  private final Ints queue = new Ints();

  /** By part: its variables and its shortened clauses. The lists are used again. */
  private final List<Ints> variables = new ArrayList<>();

  private final List<Ints> shortened = new ArrayList<>();

  Splitter(Layout layout, Propagator assignment, Effort effort) {
    this.layout = layout;
    this.assignment = assignment;
    this.effort = effort;
    variableSearches = new long[layout.counted.length];
    clauseSplits = new long[layout.clauses.length];
    frequencies = new int[layout.counted.length];
  }

  /** Returns the component of all variables, which need not be connected. */
  Component everything() {
    whole.clear();
    for (int var = 0; var < frequencies.length; var++) {
      whole.add(var);
    }
    return new Component(keys.pack(whole, new Ints()), -1);
  }

  /** Returns a component's variables, in a list that is valid until the next call. */
  Ints variablesOf(Component component) {
    keys.unpackVariables(component.key, whole);
    return whole;
  }

  Parts split(Component component) {
    keys.unpackVariables(component.key, whole);
    effort.spend(3L * whole.size());
    split++;
    long first = search + 1;
    int free = 0;
    for (int i = 0; i < whole.size(); i++) {
      int var = whole.get(i);
      if (assignment.isFree(var)) {
        if (variableSearches[var] < first) {
          explore(var, begin((int) (++search - first)));
        }
        if (frequencies[var] > 0) {
          variables.get((int) (variableSearches[var] - first)).add(var);
        } else {
          free += layout.counted[var] ? 1 : 0;
          variableSearches[var] = 0;
          search--;
        }
      }
    }
    List<Component> components = new ArrayList<>();
    for (int part = 0; part <= search - first; part++) {
      shortened.get(part).sort();
      byte[] key = keys.pack(variables.get(part), shortened.get(part));
      Component made = new Component(key, decision(variables.get(part)));
      made.count = countOfOneClause(variables.get(part));
      components.add(made);
      effort.spend(30 + 4L * shortened.get(part).size());
    }
    return new Parts(components, free);
  }

  /** Empties the lists of a part, and returns that of its clauses. */
  private Ints begin(int part) {
    if (part == variables.size()) {
      variables.add(new Ints());
      shortened.add(new Ints());
    }
    variables.get(part).clear();
    shortened.get(part).clear();
    return shortened.get(part);
  }

  private void explore(int start, Ints clauses) {
    queue.clear();
    reach(start);
    for (int next = 0; next < queue.size(); next++) {
      int var = queue.get(next);
      for (int partner : layout.partners[var]) {
        // After propagation, a binary clause is open only if both its variables are free.
        if (assignment.isFree(partner)) {
          reach(partner);
          frequencies[partner]++;
        }
      }
      for (int index : layout.longClauses[var]) {
        if (clauseSplits[index] != split) {
          clauseSplits[index] = split;
          visit(index, clauses);
        }
      }
      effort.spend(layout.partners[var].length + layout.longClauses[var].length);
    }
  }

  private void visit(int index, Ints clauses) {
    int[] clause = layout.clauses[index];
    effort.spend(clause.length);
    boolean isShortened = false;
    for (int lit : clause) {
      if (assignment.isTrue(lit)) {
        return;
      }
      isShortened |= assignment.isFalse(lit);
    }
    for (int lit : clause) {
      if (!assignment.isFalse(lit)) {
        reach(lit >> 1);
        frequencies[lit >> 1]++;
      }
    }
    if (isShortened) {
      clauses.add(index);
    }
  }

  private void reach(int var) {
    if (variableSearches[var] != search) {
      variableSearches[var] = search;
      frequencies[var] = 0;
      queue.add(var);
    }
  }

  /** Returns the count of a part that is a single clause, and null for any other. */
  private @Nullable BigInteger countOfOneClause(Ints part) {
    int counted = 0;
    for (int i = 0; i < part.size(); i++) {
      if (frequencies[part.get(i)] > 1) {
        return null;
      }
      counted += layout.counted[part.get(i)] ? 1 : 0;
    }
    BigInteger all = BigInteger.ONE.shiftLeft(counted);
    return counted == part.size() ? all.subtract(BigInteger.ONE) : all;
  }

  /**
   * Returns the counted variable that is highest in the tree decomposition, and then in the most
   * clauses. That depends on the component alone, so all threads and all starts branch alike.
   */
  private int decision(Ints part) {
    int best = -1;
    long bestScore = Long.MIN_VALUE;
    for (int i = 0; i < part.size(); i++) {
      int var = part.get(i);
      long score = frequencies[var] - ((long) layout.depths[var] << Integer.SIZE);
      if (layout.counted[var] && score > bestScore) {
        best = var;
        bestScore = score;
      }
    }
    return best;
  }
}

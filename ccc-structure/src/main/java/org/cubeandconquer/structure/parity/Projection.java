package org.cubeandconquer.structure.parity;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.Findings;
import org.cubeandconquer.structure.clauses.GrowingInts;
import org.cubeandconquer.structure.sum.Constraint;
import org.jspecify.annotations.Nullable;

/**
 * Eliminates the inner variables: those that occur only in XORs and are not frozen (Laitinen,
 * Junttila and Niemelä, "Extending Clause Learning SAT Solvers with Complete Parity Reasoning",
 * 2012). The cheap cases go first, as in structured Gaussian elimination (LaMacchia and Odlyzko,
 * 1990).
 *
 * <ol>
 *   <li>An XOR that has an inner variable alone can always be satisfied, and goes.
 *   <li>XORs that are linked by inner variables of just two are added up. That joins the gates or
 *       pieces of a long XOR, and settles a Tseitin formula.
 *   <li>Each system that inner variables connect is reduced, with those as the first pivots. The
 *       rows that have none say all that it says of the other variables, and may replace it.
 * </ol>
 */
final class Projection {
  /** The most variables in all rows of a back substitution. Each takes four clauses. */
  private static final int MAX_SUBSTITUTED = 500_000;

  private final List<Constraint> xors;
  private final BitSet inner;
  private final int litBound;
  private final Findings findings;
  private final Effort effort;
  private final Replacement replacement;
  private final int[] scratch;
  private final List<Equation> remaining = new ArrayList<>();

  /** Prepares to eliminate the variables of some positive lits. */
  Projection(List<Constraint> xors, BitSet inner, int litBound, Findings findings, Effort effort) {
    this.xors = xors;
    this.inner = inner;
    this.litBound = litBound;
    this.findings = findings;
    this.effort = effort;
    replacement = new Replacement(findings, effort);
    scratch = new int[litBound];
  }

  /** Returns equations that say what the XORs that stay in the formula say, or a contradiction. */
  List<Equation> run() {
    XorGraph systems = new XorGraph(links(inner), litBound, effort);
    dropPeeled(systems);
    BitSet ofTwo = new BitSet();
    for (int lit = inner.nextSetBit(0); lit >= 0; lit = inner.nextSetBit(lit + 1)) {
      ofTwo.set(lit, systems.degree(lit) == 2);
    }
    int[][] links = links(ofTwo);
    for (int xor = 0; xor < links.length; xor++) {
      links[xor] = systems.isTaken(xor) ? new int[0] : links[xor];
    }
    XorGraph chains = new XorGraph(links, litBound, effort);
    for (int xor = 0; xor < links.length; xor++) {
      if (!systems.isTaken(xor)) {
        Equation contradiction = project(systems.around(xor), chains);
        if (contradiction != null) {
          return List.of(contradiction);
        }
      }
    }
    return remaining;
  }

  /** Returns those lits of each XOR that are in a set. */
  private int[][] links(BitSet lits) {
    int[][] links = new int[xors.size()][];
    GrowingInts some = new GrowingInts();
    for (int xor = 0; xor < links.length; xor++) {
      addThoseIn(lits, xors.get(xor), some);
      links[xor] = some.toArray();
      some.clear();
    }
    return links;
  }

  private void addThoseIn(BitSet lits, Constraint xor, GrowingInts found) {
    effort.pass(2L * xor.size());
    for (int lit : xor.lits()) {
      if (lits.get(lit)) {
        found.add(lit);
      }
    }
  }

  private void dropPeeled(XorGraph graph) {
    int[] peeled = graph.peel(1);
    int[] lits = new int[peeled.length];
    Repairs repairs = new Repairs(effort);
    for (int i = peeled.length - 1; i >= 0; i--) {
      lits[i] = graph.takenBy(peeled[i]);
      repairs.solve(xors.get(peeled[i]), lits[i]);
    }
    findings.eliminate(lits, repairs.steps());
  }

  /** Replaces a system or lets it remain, unless it returns a contradiction. */
  private @Nullable Equation project(int[] system, XorGraph chains) {
    List<Equation> sums = new ArrayList<>();
    GrowingInts linked = new GrowingInts();
    for (int xor : system) {
      if (!chains.isTaken(xor)) {
        sums.add(addUp(chains.around(xor), linked));
      }
    }
    if (!Equation.areWorthAdding(sums)) {
      remaining.addAll(sums);
      return null;
    }
    if (system.length >= Parity.LARGE && isAllInner(sums)) {
      effort.renew(Parity.DECISIVE_ALLOWANCES * effort.allowance());
    }
    Elimination matrix = new Elimination(sums, inner, scratch, effort);
    if (matrix.run() && isWorthReplacing(system, matrix)) {
      List<Equation> outer = new ArrayList<>();
      for (int row = 0; row < matrix.rank(); row++) {
        if (!inner.get(matrix.pivot(row))) {
          outer.add(matrix.equation(row));
        }
      }
      if (replacement.isPossible(outer)) {
        remaining.addAll(replacement.add(outer));
        substituteBack(system, matrix, linked.toArray(), chains);
        return null;
      }
    }
    remaining.addAll(sums);
    return matrix.contradiction();
  }

  /** Returns the sum of a chain, and notes its XORs but the first. */
  private Equation addUp(int[] chain, GrowingInts linked) {
    if (chain.length == 1) {
      return new Equation(xors.get(chain[0]));
    }
    List<Constraint> summands = new ArrayList<>();
    List<Equation> parts = new ArrayList<>();
    for (int xor : chain) {
      summands.add(xors.get(xor));
      parts.add(new Equation(xors.get(xor)));
      if (xor != chain[0]) {
        linked.add(xor);
      }
    }
    return new Equation(Constraint.sum(summands, effort), parts);
  }

  private boolean isAllInner(List<Equation> equations) {
    for (Equation equation : equations) {
      effort.pass(equation.sum.size());
      for (int lit : equation.sum.lits()) {
        if (!inner.get(lit)) {
          return false;
        }
      }
    }
    return true;
  }

  /** It must take fewer gates of two inputs. A circuit's tree of gates takes as many, and stays. */
  private boolean isWorthReplacing(int[] system, Elimination matrix) {
    long saved = 0;
    for (int xor : system) {
      saved += xors.get(xor).size() - 2;
    }
    for (int row = 0; row < matrix.rank(); row++) {
      if (!inner.get(matrix.pivot(row))) {
        saved -= Math.max(0, matrix.size(row) - 2);
      }
    }
    long substituted = 0;
    for (int row = 0; row < matrix.rank() && saved > 0 && substituted <= MAX_SUBSTITUTED; row++) {
      substituted += inner.get(matrix.pivot(row)) ? matrix.xor(row, inner).size() : 0;
    }
    return saved > 0 && substituted <= MAX_SUBSTITUTED;
  }

  /**
   * Inner variables start false. The rows then give the pivots, and each chain gives its links,
   * from its far ends. One variable holds partial sums meanwhile, and comes from an XOR of its own:
   * a link if there is one, since the other links could depend on any other.
   */
  private void substituteBack(int[] system, Elimination matrix, int[] linked, XorGraph chains) {
    Repairs repairs = new Repairs(effort);
    GrowingInts all = new GrowingInts();
    for (int xor : system) {
      addThoseIn(inner, xors.get(xor), all);
    }
    GrowingInts lits = new GrowingInts();
    for (int lit : all.toArray()) {
      if (scratch[lit]++ == 0) {
        lits.add(lit);
        repairs.makeFalse(lit);
      }
    }
    for (int lit : lits.toArray()) {
      scratch[lit] = 0;
    }
    int spare = linked.length > 0 ? chains.takenBy(linked[0]) : lits.get(0);
    for (int row = 0; row < matrix.rank(); row++) {
      if (inner.get(matrix.pivot(row)) && matrix.pivot(row) != spare) {
        repairs.solve(matrix.xor(row, inner), matrix.pivot(row), spare);
      }
    }
    for (int i = linked.length - 1; i >= 0; i--) {
      repairs.solve(xors.get(linked[i]), chains.takenBy(linked[i]));
    }
    if (linked.length == 0) {
      repairs.solve(xors.get(system[0]), spare);
    }
    findings.eliminate(lits.toArray(), repairs.steps());
  }
}

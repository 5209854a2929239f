package org.cubeandconquer.structure.parity;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.structure.clauses.Assignment;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.Findings;
import org.cubeandconquer.structure.clauses.GrowingInts;
import org.cubeandconquer.structure.sum.Constraint;

/**
 * Concludes what the XORs of a formula imply, as in Soos and Bryant, "Proof Generation for CDCL
 * Solvers Using Gauss-Jordan Elimination" (2023), but once and before the search. It eliminates the
 * variables that occur only in XORs. Of the systems that remain it takes the units and
 * equivalences, and offers the search a solution of those that it could hardly solve.
 */
public final class Parity {
  /** An XOR has at most 10 variables, each with two nodes as a premise and four in sums. */
  static final int VARIABLES_PER_XOR = 60;

  /** The allowances for a system that decides the formula: enough for 5,000 dense equations. */
  static final int DECISIVE_ALLOWANCES = 100;

  /** The search for a solution gets a part of those, as it may well fail. */
  private static final int SEARCH_DIVISOR = 10;

  /** The fewest XORs that one allowance may not be enough for. */
  static final int LARGE = 500;

  /** Search is slow on a system whose reduced form has so many rows of at least this length. */
  private static final int DENSE = 8;

  private final Formula formula;
  private final ClauseSet clauses;
  private final Findings findings;
  private final Effort effort;

  /** Prepares to look at clauses without units, which are an excerpt of a formula. */
  public Parity(Formula formula, ClauseSet clauses, Findings findings, Effort effort) {
    this.formula = formula;
    this.clauses = clauses;
    this.findings = findings;
    this.effort = effort;
  }

  /** Adds to the findings. */
  public void run(BitSet frozen) {
    XorFinder finder = new XorFinder(clauses, effort);
    List<Constraint> xors = finder.xors();
    findings.count("xors", xors.size());
    if (xors.isEmpty()) {
      return;
    }
    long extra = isMostOfTheFormula(xors) ? DECISIVE_ALLOWANCES * effort.allowance() : 0;
    effort.renew(extra);
    BitSet inner = finder.litsOnlyInXors(frozen);
    List<Equation> remaining =
        new Projection(xors, inner, clauses.litBound(), findings, effort).run();
    effort.renew(extra);
    List<Equation> shortSums = new ArrayList<>();
    List<Elimination> dense = new ArrayList<>();
    int[] scratch = new int[clauses.litBound()];
    for (List<Equation> system : systems(remaining)) {
      Elimination matrix = new Elimination(system, new BitSet(0), scratch, effort);
      if (matrix.run() && findings.takesPhases() && isDense(matrix)) {
        dense.add(matrix);
      }
      Equation contradiction = matrix.contradiction();
      shortSums.addAll(contradiction == null ? matrix.shortSums() : List.of(contradiction));
    }
    if (!shortSums.isEmpty()) {
      new ShortSums(clauses, findings, effort).conclude(shortSums);
    }
    if (!dense.isEmpty() && !findings.isRefuted()) {
      offerSolutions(dense, extra / SEARCH_DIVISOR);
    }
  }

  private boolean isMostOfTheFormula(List<Constraint> xors) {
    long literals = 0;
    for (Constraint xor : xors) {
      literals += xor.size() << (xor.size() - 1);
    }
    return 4 * literals >= 3L * formula.literals();
  }

  /** Returns the connected systems, without the equations that are in no short sum. */
  private List<List<Equation>> systems(List<Equation> equations) {
    int[][] lits = new int[equations.size()][];
    for (int i = 0; i < lits.length; i++) {
      lits[i] = equations.get(i).sum.lits();
    }
    XorGraph graph = new XorGraph(lits, clauses.litBound(), effort);
    // A variable of one equation alone never cancels, and three of them make every sum too long.
    graph.peel(3);
    List<List<Equation>> systems = new ArrayList<>();
    for (int first = 0; first < lits.length; first++) {
      if (!graph.isTaken(first)) {
        List<Equation> system = new ArrayList<>();
        for (int index : graph.around(first)) {
          system.add(equations.get(index));
        }
        if (Equation.areWorthAdding(system)) {
          systems.add(system);
        }
      }
    }
    return systems;
  }

  private static boolean isDense(Elimination matrix) {
    int longRows = 0;
    for (int row = 0; row < matrix.rank(); row++) {
      longRows += matrix.size(row) >= DENSE ? 1 : 0;
    }
    return longRows >= DENSE && 2 * longRows >= matrix.rank();
  }

  private void offerSolutions(List<Elimination> systems, long extraSteps) {
    ClauseSet all = ClauseSet.of(formula, effort);
    Assignment units = new Assignment(all, effort);
    if (!units.assumeUnits()) {
      findings.refute();
      return;
    }
    all = all.under(units);
    ClauseSet others = all.without(new XorFinder(all, effort).clausesOfXors());
    Assignment assignment = new Assignment(others, effort);
    for (int lit : units.since(0)) {
      assignment.assume(lit);
    }
    GrowingInts phases = new GrowingInts();
    effort.renew(extraSteps);
    for (Elimination system : systems) {
      for (int lit : new SolutionSearch(system, others, assignment, effort).run()) {
        phases.add(lit);
      }
    }
    findings.offerPhases(phases.toArray());
  }
}

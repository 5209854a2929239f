package org.cubeandconquer.structure.sum;

import org.cubeandconquer.structure.clauses.Findings;
import org.cubeandconquer.structure.clauses.GrowingInts;
import org.cubeandconquer.structure.clauses.Lits;

/**
 * The decision diagram of a constraint, defined in the proof. Node (level, need) is a variable that
 * says that the lits from that level on meet the need. For "at least 2 of a, b, c" the root (0, 2)
 * is "if a then (1, 1) else (1, 2)", and (1, 1) is "at least 1 of b, c". Nodes are defined as in
 * Sinz and Biere, "Extended Resolution Proofs for Conjoining BDDs" (2006).
 */
final class Diagram {
  final Constraint constraint;
  private final Findings findings;
  private final GrowingInts spareLits;
  private final Lemmas definitions;
  private final int[][] nodes;

  /** Defines the nodes, as spare variables while there are any. */
  Diagram(Constraint constraint, Findings findings, GrowingInts spareLits) {
    this.constraint = constraint;
    this.findings = findings;
    this.spareLits = spareLits;
    definitions = new Lemmas(findings);
    nodes = new int[constraint.size()][];
    for (int level = nodes.length - 1; level >= 0; level--) {
      int least = Math.max(constraint.leastNeed(level), constraint.isXor() ? 0 : 1);
      nodes[level] = new int[constraint.greatestNeed(level) + 1];
      for (int need = least; need < nodes[level].length; need++) {
        define(level, need);
        if (need > least && !constraint.isXor()) {
          definitions.addByCases(lit(level), node(level, need) ^ 1, node(level, need - 1));
        }
      }
    }
  }

  int root() {
    return node(0, constraint.bound());
  }

  /** Returns the lit of a node, or a constant. */
  int node(int level, int need) {
    if (need > nodes.length - level) {
      return Lemmas.FALSE;
    }
    boolean met = constraint.isXor() ? level == nodes.length : need <= 0;
    return met ? Lemmas.TRUE : nodes[level][need];
  }

  /**
   * Derives the root as a unit. Each way to violate the constraint must propagate to a conflict.
   */
  void prove() {
    prove(0, constraint.bound(), new int[0], new Lemmas(findings));
  }

  /** Deletes the definitions, and makes the variables spare. */
  void delete() {
    definitions.delete();
    for (int[] level : nodes) {
      for (int node : level) {
        if (node != 0) {
          spareLits.add(node);
        }
      }
    }
  }

  private int lit(int level) {
    return constraint.lits()[level];
  }

  private void define(int level, int need) {
    int node = spareLits.isEmpty() ? findings.newLit() : spareLits.pop();
    int lit = lit(level);
    int ifTrue = node(level + 1, constraint.needAfterTrue(need));
    int ifFalse = node(level + 1, need);
    definitions.add(node ^ 1, lit ^ 1, ifTrue);
    definitions.add(node ^ 1, lit, ifFalse);
    definitions.add(node, lit ^ 1, ifTrue ^ 1);
    definitions.add(node, lit, ifFalse ^ 1);
    nodes[level][need] = node;
  }

  /** Derives that a path, given negated, implies the node at its end. */
  private void prove(int level, int need, int[] path, Lemmas into) {
    int node = node(level, need);
    if (node != Lemmas.TRUE && node != Lemmas.FALSE) {
      Lemmas children = new Lemmas(findings);
      prove(level + 1, constraint.needAfterTrue(need), Lits.concat(path, lit(level) ^ 1), children);
      prove(level + 1, need, Lits.concat(path, lit(level)), children);
      into.addByCases(lit(level), Lits.concat(path, node));
      children.delete();
    }
  }
}

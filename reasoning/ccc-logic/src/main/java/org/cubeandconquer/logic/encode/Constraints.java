package org.cubeandconquer.logic.encode;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.logic.graph.Evaluator;
import org.cubeandconquer.logic.graph.Node;
import org.cubeandconquer.logic.linear.Sink;

/**
 * What a problem requires, both as it was given and encoded. Each scope and each label has a
 * selector, without which its clauses are void, and which every call assumes. The definitions of
 * subformulas constrain nothing, so they belong to no scope.
 */
public final class Constraints {
  public final Encoder encoder;

  private final List<Node> nodes = new ArrayList<>();
  private final List<Formula> formulas = new ArrayList<>();
  private final List<Scope> scopes = new ArrayList<>();
  private final Map<String, Integer> labels = new LinkedHashMap<>();

  /** A scope's selector, and how much had been required before it. */
  private record Scope(int selector, int nodes, int formulas) {}

  public Constraints(Numbering numbering) {
    encoder = new Encoder(numbering);
  }

  public void require(Node node) {
    encoder.require(node, scopes.isEmpty() ? new int[0] : new int[] {innermost()});
    nodes.add(node);
  }

  public void require(String label, Node node) {
    encoder.numbering.reserve(node.largestNumber());
    int selector = labels.computeIfAbsent(label, unused -> encoder.numbering.next());
    encoder.require(node, selector, innermost());
    nodes.add(node);
  }

  public void require(Formula formula) {
    encoder.require(formula, innermost());
    formulas.add(formula);
  }

  public void push() {
    scopes.add(new Scope(encoder.numbering.next(), nodes.size(), formulas.size()));
  }

  public void pop() {
    checkState(!scopes.isEmpty(), "no scope is open; each pop needs a push before it");
    Scope scope = scopes.remove(scopes.size() - 1);
    nodes.subList(scope.nodes, nodes.size()).clear();
    formulas.subList(scope.formulas, formulas.size()).clear();
    labels.values().removeIf(selector -> selector > scope.selector);
    encoder.retire(scope.selector);
  }

  /** Returns the selectors of the open scopes, outermost first. */
  public int[] scopeSelectors() {
    return scopes.stream().mapToInt(Scope::selector).toArray();
  }

  /** Returns the selector of each label, in the order in which they came. */
  public Map<String, Integer> labels() {
    return labels;
  }

  /** Returns the literals under which the clauses say all that is required. */
  public int[] selectors() {
    return Ints.concat(scopeSelectors(), Ints.toArray(labels.values()));
  }

  /** Returns whether a model satisfies the constraints as they were given. */
  public boolean holdIn(Model model) {
    Evaluator values = encoder.numbering.evaluator(model);
    return nodes.stream().allMatch(values::isTrue)
        && formulas.stream().allMatch(formula -> formula.firstFalsified(model).isEmpty());
  }

  private int innermost() {
    return scopes.isEmpty() ? Sink.TRUE : scopes.get(scopes.size() - 1).selector;
  }
}

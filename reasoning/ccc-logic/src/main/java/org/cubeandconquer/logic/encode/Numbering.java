package org.cubeandconquer.logic.encode;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntSupplier;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.logic.graph.Evaluator;
import org.cubeandconquer.logic.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Gives each variable its number. A DIMACS variable keeps its own, and a name or a helper takes the
 * one after the largest so far.
 */
public final class Numbering {
  /** A solution reads it, perhaps on another thread, while the problem grows. */
  private final Map<Object, Integer> numbers = new ConcurrentHashMap<>();

  private final BitSet taken = new BitSet();
  private final @Nullable IntSupplier solver;
  private int largest;

  /** Numbers the variables of a problem that has its solver to itself. */
  public Numbering() {
    solver = null;
  }

  /** Numbers helpers from the next free variable of a caller's solver, and refuses names. */
  public Numbering(IntSupplier nextFree) {
    solver = nextFree;
  }

  public int largest() {
    return largest;
  }

  /** Keeps names and helpers off the numbers up to one that the user is about to give. */
  public void reserve(int number) {
    largest = Math.max(largest, number);
  }

  /** Returns a DIMACS variable of the user's, which has been reserved. */
  int ofNumber(int number) {
    checkArgument(
        !taken.get(number),
        "variable %s has gone to a name or a helper; declare the largest DIMACS variable first",
        number);
    return number;
  }

  int ofName(Object name) {
    checkArgument(
        solver == null,
        "a solver knows no variable called %s; use Expr.literal, or a Problem",
        name);
    Integer number = numbers.get(name);
    if (number == null) {
      number = next();
      numbers.put(name, number);
    }
    return number;
  }

  public int next() {
    if (solver != null && taken.isEmpty()) {
      reserve(solver.getAsInt() - 1);
    }
    checkState(largest < Formula.MAX_VARIABLE, "the problem needs over %s variables", largest);
    taken.set(++largest);
    return largest;
  }

  public Evaluator evaluator(Model model) {
    return new Evaluator(
        model,
        name -> {
          Integer number = numbers.get(name);
          return number != null && model.satisfies(number);
        });
  }

  /** Returns the names with their numbers, in the order of those. */
  public List<Map.Entry<Object, Integer>> names() {
    List<Map.Entry<Object, Integer>> names = new ArrayList<>(numbers.entrySet());
    names.sort(Map.Entry.comparingByValue());
    return names;
  }

  /** Returns the user's variables by number, with null for a helper. */
  public @Nullable Node[] variables() {
    @Nullable Node[] variables = new Node[largest + 1];
    for (int number = 1; number <= largest; number++) {
      variables[number] = taken.get(number) ? null : Node.literal(number);
    }
    numbers.forEach((name, number) -> variables[number] = Node.named(name));
    return variables;
  }
}

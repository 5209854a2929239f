package org.cubeandconquer.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.logic.encode.Numbering;

/** An immutable model in the user's names. A variable that the problem did not hold is false. */
public final class Solution {
  private final Numbering numbering;
  private final Model model;

  Solution(Numbering numbering, Model model) {
    this.numbering = numbering;
    this.model = model;
  }

  /** Returns the solution that has a model's values for the DIMACS variables, and no true name. */
  public static Solution of(Model model) {
    return new Solution(new Numbering(), model);
  }

  /** Returns whether an expression holds. It need not be part of the problem. */
  public boolean isTrue(Expr expression) {
    return numbering.evaluator(model).isTrue(expression.node());
  }

  /** Returns the value of a sum. It need not be part of the problem. */
  public long valueOf(Sum sum) {
    return numbering.evaluator(model).valueOf(sum.terms());
  }

  /** Returns the names of a type whose variables are true, in the order in which they were met. */
  public <T> List<T> trueNames(Class<T> type) {
    List<T> names = new ArrayList<>();
    for (Map.Entry<Object, Integer> name : numbering.names()) {
      if (type.isInstance(name.getKey()) && model.satisfies(name.getValue())) {
        names.add(type.cast(name.getKey()));
      }
    }
    return List.copyOf(names);
  }

  /** Returns the values by number. Only those of {@link Expr#literal}s mean something to a user. */
  public Model model() {
    return model;
  }

  /**
   * Returns the true names, as in {@code [petrol, tow bar]}; or the model, if there are no names.
   */
  @Override
  public String toString() {
    return numbering.names().isEmpty() ? model.toString() : trueNames(Object.class).toString();
  }
}

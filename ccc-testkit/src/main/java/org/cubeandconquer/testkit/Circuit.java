package org.cubeandconquer.testkit;

import java.util.Arrays;
import org.cubeandconquer.api.Formula;

/** Encodes gates as clauses. */
final class Circuit {
  private final Formula.Builder clauses = Formula.builder();
  private int variables;

  int[] inputs(int count) {
    int[] inputs = new int[count];
    Arrays.setAll(inputs, i -> ++variables);
    return inputs;
  }

  int and(int a, int b) {
    int out = ++variables;
    clauses.add(-out, a).add(-out, b).add(out, -a, -b);
    return out;
  }

  int xor(int a, int b) {
    int out = ++variables;
    clauses.add(-out, a, b).add(-out, -a, -b).add(out, -a, b).add(out, a, -b);
    return out;
  }

  int choose(int condition, int then, int otherwise) {
    int out = ++variables;
    clauses.add(-out, -condition, then).add(-out, condition, otherwise);
    clauses.add(out, -condition, -then).add(out, condition, -otherwise);
    return out;
  }

  /** Returns the low bits of a product, by shifting and adding. */
  int[] product(int[] xs, int[] ys) {
    int[] sum = new int[xs.length];
    Arrays.setAll(sum, i -> and(xs[i], ys[0]));
    for (int shift = 1; shift < ys.length; shift++) {
      int carry = and(xs[0], -xs[0]);
      for (int i = shift; i < sum.length; i++) {
        int bit = and(xs[i - shift], ys[shift]);
        int differ = xor(sum[i], bit);
        sum[i] = xor(differ, carry);
        carry = choose(differ, carry, bit);
      }
    }
    return sum;
  }

  /** Returns the formula that says that two rows of signals differ somewhere. */
  Formula miter(int[] left, int[] right) {
    int[] differences = new int[left.length];
    Arrays.setAll(differences, i -> xor(left[i], right[i]));
    return clauses.add(differences).build();
  }
}

package org.cubeandconquer.logic.linear;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Adds a sum up in binary, and compares that with the bound (Eén and Sörensson, 2006). It
 * propagates little, and its size is linear in the bits of the weights.
 */
final class Adders {
  private Adders() {}

  static void encode(AtMost constraint, int condition, Sink sink) {
    List<Integer> digits = digits(constraint, sink);
    // The sum is larger if it has a digit that the bound lacks, and all of the bound's above that.
    List<Integer> clause = new ArrayList<>();
    for (int bit = digits.size() - 1; bit >= 0; bit--) {
      clause.add(-digits.get(bit));
      if (!Watchdog.isSet(constraint.bound, bit)) {
        sink.addIf(condition, Ints.toArray(clause));
        clause.remove(clause.size() - 1);
      }
    }
  }

  /** Returns the binary digits of the sum, lowest first. */
  private static List<Integer> digits(AtMost constraint, Sink sink) {
    List<Integer> digits = new ArrayList<>();
    Deque<Integer> column = new ArrayDeque<>();
    for (int bit = 0; constraint.total >> bit != 0; bit++) {
      for (int i = 0; i < constraint.literals.length; i++) {
        if (Watchdog.isSet(constraint.weights[i], bit)) {
          column.add(constraint.literals[i]);
        }
      }
      Deque<Integer> carries = new ArrayDeque<>();
      while (column.size() > 1) {
        int a = column.remove();
        int b = column.remove();
        int c = column.isEmpty() ? Sink.FALSE : column.remove();
        column.add(parity(a, b, c, sink));
        carries.add(majority(a, b, c, sink));
      }
      digits.add(column.isEmpty() ? Sink.FALSE : column.remove());
      column = carries;
    }
    return digits;
  }

  private static int parity(int a, int b, int c, Sink sink) {
    int odd = sink.newVariable();
    for (int sign = -1; sign <= 1; sign += 2) {
      sink.add(sign * a, sign * b, sign * c, -sign * odd);
      sink.add(sign * a, -sign * b, -sign * c, -sign * odd);
      sink.add(-sign * a, sign * b, -sign * c, -sign * odd);
      sink.add(-sign * a, -sign * b, sign * c, -sign * odd);
    }
    return odd;
  }

  private static int majority(int a, int b, int c, Sink sink) {
    int most = sink.newVariable();
    for (int sign = -1; sign <= 1; sign += 2) {
      sink.add(sign * a, sign * b, -sign * most);
      sink.add(sign * a, sign * c, -sign * most);
      sink.add(sign * b, sign * c, -sign * most);
    }
    return most;
  }
}

package org.cubeandconquer.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cubeandconquer.api.Formula;

/** Clauses under construction, with the encodings that the recognisers are meant to see through. */
final class Cnf {
  enum Encoding {
    DIRECT,
    SEQUENTIAL,
    TOTALIZER,
    /** For at most one only; a larger bound is encoded sequentially. */
    BITWISE
  }

  final List<int[]> clauses = new ArrayList<>();
  int variables;

  int fresh() {
    return ++variables;
  }

  int[] fresh(int count) {
    return IntStream.range(0, count).map(unused -> fresh()).toArray();
  }

  int[][] matrix(int rows, int columns) {
    return Stream.generate(() -> fresh(columns)).limit(rows).toArray(int[][]::new);
  }

  static int[] column(int[][] matrix, int column) {
    return Arrays.stream(matrix).mapToInt(row -> row[column]).toArray();
  }

  static int[] negated(int[] literals) {
    return Arrays.stream(literals).map(literal -> -literal).toArray();
  }

  /** Hands over each choice of so many of the items. */
  static void subsets(int[] items, int size, Consumer<int[]> consumer) {
    subsets(items, 0, new int[size], 0, consumer);
  }

  void add(int... clause) {
    clauses.add(clause);
  }

  void xor(int parity, int... variables) {
    for (int signs = 0; signs < 1 << variables.length; signs++) {
      if (Integer.bitCount(signs) % 2 != parity) {
        int[] clause = variables.clone();
        for (int i = 0; i < clause.length; i++) {
          clause[i] *= (signs >> i & 1) == 0 ? 1 : -1;
        }
        add(clause);
      }
    }
  }

  /** Adds an XOR in pieces of at most so many variables. */
  void cutXor(int piece, int parity, int... variables) {
    if (variables.length <= piece) {
      xor(parity, variables);
      return;
    }
    int[] head = Arrays.copyOf(variables, piece);
    int[] tail = Arrays.copyOfRange(variables, piece - 2, variables.length);
    head[piece - 1] = fresh();
    tail[0] = head[piece - 1];
    xor(0, head);
    cutXor(piece, parity, tail);
  }

  void atLeast(int bound, int[] literals) {
    subsets(literals, Math.max(0, literals.length - bound + 1), this::add);
  }

  void atMost(int bound, int[] literals, Encoding encoding) {
    if (literals.length <= bound) {
      return;
    }
    if (encoding == Encoding.DIRECT) {
      subsets(negated(literals), bound + 1, this::add);
    } else if (encoding == Encoding.TOTALIZER) {
      add(-totalizer(literals, bound + 1)[bound]);
    } else if (encoding == Encoding.BITWISE && bound == 1) {
      int[] bits = fresh(Integer.SIZE - Integer.numberOfLeadingZeros(literals.length - 1));
      for (int i = 0; i < literals.length; i++) {
        for (int bit = 0; bit < bits.length; bit++) {
          add(-literals[i], (i >> bit & 1) == 0 ? -bits[bit] : bits[bit]);
        }
      }
    } else {
      sequential(bound, literals);
    }
  }

  /** Drops a clause or flips a literal. */
  Cnf damaged(Random random) {
    if (!clauses.isEmpty()) {
      int[] clause = clauses.remove(random.nextInt(clauses.size())).clone();
      if (clause.length > 0 && random.nextBoolean()) {
        clause[random.nextInt(clause.length)] *= -1;
        add(clause);
      }
    }
    return this;
  }

  Formula formula() {
    Formula.Builder formula = Formula.builder().declareVariables(variables);
    clauses.forEach(formula::add);
    return formula.build();
  }

  /** Returns the formula with other names, signs and order. */
  Formula shuffled(Random random) {
    List<Integer> names = new ArrayList<>();
    for (int variable = 1; variable <= variables; variable++) {
      names.add(random.nextBoolean() ? variable : -variable);
    }
    Collections.shuffle(names, random);
    Collections.shuffle(clauses, random);
    Formula.Builder formula = Formula.builder().declareVariables(variables);
    for (int[] clause : clauses) {
      formula.add(
          Arrays.stream(clause).map(l -> Integer.signum(l) * names.get(Math.abs(l) - 1)).toArray());
    }
    return formula.build();
  }

  private void sequential(int bound, int[] literals) {
    int[][] counts = matrix(literals.length - 1, bound);
    for (int i = 0; i < literals.length; i++) {
      if (i > 0) {
        add(-literals[i], -counts[i - 1][bound - 1]);
      }
      for (int j = 0; j < bound && i < counts.length; j++) {
        if (j == 0) {
          add(-literals[i], counts[i][0]);
        } else if (i > 0) {
          add(-literals[i], -counts[i - 1][j - 1], counts[i][j]);
        }
        if (i > 0) {
          add(-counts[i - 1][j], counts[i][j]);
        }
      }
    }
  }

  /** Returns literals for "at least 1", "at least 2" and so on, up to a limit. */
  private int[] totalizer(int[] literals, int limit) {
    if (literals.length == 1) {
      return literals;
    }
    int[] left = totalizer(Arrays.copyOf(literals, literals.length / 2), limit);
    int[] right =
        totalizer(Arrays.copyOfRange(literals, literals.length / 2, literals.length), limit);
    int[] sum = fresh(Math.min(limit, literals.length));
    for (int i = 0; i <= left.length; i++) {
      for (int j = i == 0 ? 1 : 0; j <= right.length && i + j <= sum.length; j++) {
        int[] clause = {i == 0 ? 0 : -left[i - 1], j == 0 ? 0 : -right[j - 1], sum[i + j - 1]};
        add(Arrays.stream(clause).filter(literal -> literal != 0).toArray());
      }
    }
    return sum;
  }

  private static void subsets(int[] items, int from, int[] chosen, int count, Consumer<int[]> to) {
    if (count == chosen.length) {
      to.accept(chosen.clone());
      return;
    }
    for (int i = from; i < items.length; i++) {
      chosen[count] = items[i];
      subsets(items, i + 1, chosen, count + 1, to);
    }
  }
}

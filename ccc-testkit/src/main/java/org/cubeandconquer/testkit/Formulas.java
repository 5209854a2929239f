package org.cubeandconquer.testkit;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;

/** Generates formulas. */
public final class Formulas {
  private Formulas() {}

  /** Returns uniform random k-SAT. */
  public static Formula uniform(int k, int variables, int clauses, Random random) {
    Formula.Builder builder = Formula.builder().declareVariables(variables);
    for (int i = 0; i < clauses; i++) {
      builder.add(cube(k, variables, random).toArray());
    }
    return builder.build();
  }

  /** Returns a cube of {@code size} distinct variables out of the first {@code variables}. */
  public static Cube cube(int size, int variables, Random random) {
    int[] literals =
        random.ints(1, variables + 1).distinct().limit(Math.min(size, variables)).toArray();
    Arrays.setAll(literals, i -> signed(literals[i], random));
    return Cube.of(literals);
  }

  /** Returns clauses of mixed sizes with units, repeats, tautologies and, seldom, an empty one. */
  public static Formula untidy(int variables, Random random) {
    Formula.Builder builder = Formula.builder().declareVariables(variables);
    for (int i = random.nextInt(6 * variables); i > 0; i--) {
      int[] clause = new int[random.nextInt(40) == 0 ? 1 : 2 + random.nextInt(4)];
      Arrays.setAll(clause, j -> signed(1 + random.nextInt(variables), random));
      builder.add(clause, random.nextInt(2000) == 0 ? 0 : clause.length);
    }
    return builder.build();
  }

  /** Returns the unsatisfiable claim that {@code holes} + 1 pigeons have a hole each. */
  public static Formula pigeonhole(int holes) {
    Formula.Builder builder = Formula.builder();
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      builder.add(IntStream.rangeClosed(pigeon * holes + 1, (pigeon + 1) * holes).toArray());
      for (int other = 0; other < pigeon; other++) {
        for (int hole = 1; hole <= holes; hole++) {
          builder.add(-(pigeon * holes + hole), -(other * holes + hole));
        }
      }
    }
    return builder.build();
  }

  /** Returns the claim that 1 to n has two colours free of progressions of lengths k1 and k2. */
  public static Formula waerden(int n, int k1, int k2) {
    Formula.Builder builder = Formula.builder().declareVariables(n);
    for (int sign : new int[] {1, -1}) {
      int[] clause = new int[sign > 0 ? k1 : k2];
      for (int first = 1; first <= n; first++) {
        for (int step = 1; first + (clause.length - 1) * step <= n; step++) {
          for (int i = 0; i < clause.length; i++) {
            clause[i] = sign * (first + i * step);
          }
          builder.add(clause);
        }
      }
    }
    return builder.build();
  }

  /** Returns the unsatisfiable claim that a · b and b · a differ in their low {@code bits} bits. */
  public static Formula commutativity(int bits) {
    Circuit circuit = new Circuit();
    int[] a = circuit.inputs(bits);
    int[] b = circuit.inputs(bits);
    return circuit.miter(circuit.product(a, b), circuit.product(b, a));
  }

  /**
   * Returns the miter of a random circuit of AND, XOR and if-then-else gates against a copy in
   * which some gates are rewritten and, half the time, one is faulty.
   */
  public static Formula miter(int inputs, int gates, Random random) {
    Circuit circuit = new Circuit();
    int[] left = Arrays.copyOf(circuit.inputs(inputs), inputs + gates);
    int[] right = left.clone();
    int fault = inputs + random.nextInt(2 * gates);
    for (int gate = inputs; gate < left.length; gate++) {
      int[] wires = {random.nextInt(gate), random.nextInt(gate), gate - 1};
      int sign = signed(1, random);
      int kind = random.nextInt(3);
      left[gate] = gate(circuit, kind, left, wires, sign);
      int variant = kind + (random.nextInt(4) == 0 ? 3 : 0);
      right[gate] = gate(circuit, variant, right, wires, gate == fault ? -sign : sign);
    }
    int from = left.length - Math.min(gates, 3);
    return circuit.miter(
        Arrays.copyOfRange(left, from, left.length), Arrays.copyOfRange(right, from, left.length));
  }

  /** Returns a formula of any kind that is small enough for {@link BruteForce}. */
  public static Formula small(Random random) {
    int n = 3 + random.nextInt(12);
    return switch (random.nextInt(6)) {
      case 0 -> uniform(3, n, 3 * n + random.nextInt(3 * n), random);
      case 1 -> uniform(2, n, 1 + random.nextInt(2 * n), random);
      case 2 -> miter(2, 1 + random.nextInt(2), random);
      case 3 -> waerden(n, 3, 3);
      default -> untidy(n, random);
    };
  }

  /** Returns a formula of any kind that takes a CDCL solver up to a few thousand conflicts. */
  public static Formula medium(Random random) {
    int n = 40 + random.nextInt(80);
    return switch (random.nextInt(10)) {
      case 0, 1, 2 -> uniform(3, n, (int) (n * (4.0 + 0.6 * random.nextDouble())), random);
      case 3 -> uniform(5, 12 + n / 6, 21 * (12 + n / 6), random);
      case 4 -> pigeonhole(3 + random.nextInt(4));
      case 5 -> waerden(28 + random.nextInt(10), 4, 4);
      case 6 -> commutativity(2 + random.nextInt(4));
      case 7 ->
          Formula.builder()
              .addAll(uniform(2, n, n / 2, random))
              .addAll(uniform(3, n, 2 * n, random))
              .addAll(uniform(4, n, 2 * n, random))
              .build();
      default -> miter(4 + random.nextInt(10), n, random);
    };
  }

  /** Builds gate kinds 0 to 2 directly, and 3 to 5 as the same functions from other gates. */
  private static int gate(Circuit circuit, int kind, int[] signals, int[] wires, int sign) {
    int a = sign * signals[wires[0]];
    int b = signals[wires[1]];
    int c = signals[wires[2]];
    return switch (kind) {
      case 0 -> circuit.and(a, c);
      case 1 -> circuit.xor(a, c);
      case 2 -> circuit.choose(a, b, c);
      case 3 -> circuit.choose(a, c, a);
      case 4 -> circuit.choose(a, -c, c);
      default -> -circuit.and(-circuit.and(a, b), -circuit.and(-a, c));
    };
  }

  private static int signed(int variable, Random random) {
    return random.nextBoolean() ? variable : -variable;
  }
}

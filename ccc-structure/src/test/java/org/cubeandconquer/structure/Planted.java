package org.cubeandconquer.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cubeandconquer.structure.clauses.Lits;
import org.cubeandconquer.testkit.Formulas;

/** Random formulas with structure, satisfiable and not, and small enough for brute force. */
enum Planted {
  /** Random clauses with all their images under a random group. */
  ANY_GROUP {
    @Override
    Cnf draw(Random random) {
      Cnf cnf = new Cnf();
      int n = cnf.fresh(4 + random.nextInt(9)).length;
      List<int[]> generators = new ArrayList<>();
      for (int g = random.nextInt(3); g >= 0; g--) {
        int[] images = IntStream.rangeClosed(0, n).toArray();
        for (int swaps = random.nextInt(n / 2); swaps >= 0; swaps--) {
          int a = 1 + random.nextInt(n);
          int b = 1 + random.nextInt(n);
          int image = images[a];
          images[a] = images[b];
          images[b] = random.nextInt(5) == 0 ? -image : image;
        }
        generators.add(images);
      }
      return closed(cnf, generators, random);
    }
  },

  /** The same, for the rows of a matrix, and perhaps for its columns and for negation. */
  MATRIX {
    @Override
    Cnf draw(Random random) {
      Cnf cnf = new Cnf();
      int rows = 2 + random.nextInt(4);
      int[][] cells = cnf.matrix(rows, 2 + random.nextInt(16 / rows - 1));
      cnf.fresh(random.nextInt(2));
      List<int[]> generators = new ArrayList<>();
      for (int row = 1; row < rows; row++) {
        generators.add(exchange(cnf, cells[0], cells[row]));
      }
      for (int column = random.nextInt(2 * cells[0].length); --column > 0; ) {
        generators.add(
            exchange(cnf, Cnf.column(cells, 0), Cnf.column(cells, column % cells[0].length)));
      }
      if (random.nextInt(4) == 0) {
        generators.add(Cnf.negated(IntStream.rangeClosed(0, cnf.variables).toArray()));
      }
      return closed(cnf, generators, random);
    }
  },

  /** The same, for the vertices of a graph. */
  GRAPH {
    @Override
    Cnf draw(Random random) {
      Cnf cnf = new Cnf();
      int n = 4 + random.nextInt(3);
      int sign = random.nextInt(4) == 0 ? -1 : 1;
      int[][] edges = new int[n][n];
      Cnf.subsets(
          IntStream.range(0, n).toArray(),
          2,
          ends -> {
            edges[ends[0]][ends[1]] = cnf.fresh();
            edges[ends[1]][ends[0]] = sign * cnf.variables;
          });
      List<int[]> generators = new ArrayList<>();
      for (int v = 1; v < n; v++) {
        int[] to = edges[v].clone();
        to[v] = to[0];
        generators.add(
            exchange(cnf, Arrays.copyOfRange(edges[0], 1, n), Arrays.copyOfRange(to, 1, n)));
      }
      return closed(cnf, generators, random);
    }
  },

  /** Colourings of a graph that can be rotated. */
  COLOURING {
    @Override
    Cnf draw(Random random) {
      Cnf cnf = new Cnf();
      int colours = 2 + random.nextInt(3);
      int[][] has = cnf.matrix(4 + random.nextInt(16 / colours - 3), colours);
      boolean exactlyOne = random.nextBoolean();
      int distances = random.nextInt(1 << (has.length / 2)) << 1;
      int used = random.nextBoolean() ? colours : 1 + random.nextInt(colours);
      for (int v = 0; v < has.length; v++) {
        cnf.add(has[v]);
        cnf.atMost(exactlyOne ? 1 : colours, has[v], Cnf.Encoding.DIRECT);
        for (int colour = 0; colour < colours; colour++) {
          for (int d = 1; d < has.length; d++) {
            if ((distances >> d & 1) != 0 || (colour >= used && d <= colour)) {
              cnf.add(-has[v][colour], -has[(v + d) % has.length][colour]);
            }
          }
        }
      }
      return cnf;
    }
  },

  /** Random clauses in which some variables stand for the OR of several. */
  TWINS {
    @Override
    Cnf draw(Random random) {
      Cnf cnf = new Cnf();
      int[][] parts =
          Stream.generate(() -> cnf.fresh(1 + random.nextInt(3))).limit(5).toArray(int[][]::new);
      for (int i = 4 + random.nextInt(14); i > 0; i--) {
        List<int[]> clauses = List.of(new int[0]);
        for (int literal : Formulas.cube(2 + random.nextInt(2), parts.length, random).toArray()) {
          int[] part = parts[Math.abs(literal) - 1];
          List<int[]> longer = new ArrayList<>();
          for (int[] clause : clauses) {
            Cnf.subsets(
                literal > 0 ? part : Cnf.negated(part),
                literal > 0 ? part.length : 1,
                more -> longer.add(Lits.concat(clause, more)));
          }
          clauses = longer;
        }
        cnf.clauses.addAll(clauses);
      }
      return cnf;
    }
  },

  XORS {
    @Override
    Cnf draw(Random random) {
      Cnf cnf = new Cnf();
      int n = cnf.fresh(6 + random.nextInt(7)).length;
      for (int i = n / 2 + random.nextInt(n); i > 0; i--) {
        int[] literals = Formulas.cube(2 + random.nextInt(4), n, random).toArray();
        cnf.cutXor(cnf.variables < 14 ? 3 : 5, random.nextInt(2), literals);
      }
      for (int i = random.nextInt(4); i > 0; i--) {
        cnf.add(Formulas.cube(1 + random.nextInt(3), n, random).toArray());
      }
      return cnf;
    }
  },

  /** Long equations beside a few clauses, so that some variables are only in XORs. */
  LINEAR {
    @Override
    Cnf draw(Random random) {
      boolean gates = random.nextInt(3) == 0;
      Cnf cnf =
          Families.linear(gates ? 8 : 13, gates ? 4 : 3 + random.nextInt(9), 5, gates, 0, random);
      if (random.nextInt(3) == 0) {
        cnf.xor(random.nextInt(2), Formulas.cube(3, 8, random).toArray());
      }
      for (int i = random.nextInt(6); i > 0; i--) {
        cnf.add(Formulas.cube(2 + random.nextInt(2), 8, random).toArray());
      }
      return cnf;
    }
  },

  /** Two partitions of some variables, with lower bounds on the one and upper on the other. */
  CARDINALITIES {
    @Override
    Cnf draw(Random random) {
      Cnf cnf = new Cnf();
      List<Integer> all =
          new ArrayList<>(Arrays.stream(cnf.fresh(8 + random.nextInt(6))).boxed().toList());
      for (boolean upper : new boolean[] {false, true}) {
        Collections.shuffle(all, random);
        for (int from = 0, to; from + 1 < all.size(); from = to) {
          to = Math.min(all.size(), from + 2 + random.nextInt(5));
          int[] group = all.subList(from, to).stream().mapToInt(v -> v).toArray();
          int bound = 1 + random.nextInt(Math.min(3, group.length - 1));
          if (upper) {
            Cnf.Encoding any = List.of(Cnf.Encoding.values()).get(random.nextInt(4));
            cnf.atMost(
                bound, group, cnf.variables < 12 && group.length < 5 ? any : Cnf.Encoding.DIRECT);
          } else {
            cnf.atLeast(bound, group);
          }
          // Constraints that overlap must not be added up as if they did not.
          to -= random.nextInt(6) == 0 ? 1 : 0;
        }
      }
      return cnf;
    }
  };

  abstract Cnf draw(Random random);

  /** Returns the images, by variable, under the exchange of two rows of literals. */
  private static int[] exchange(Cnf cnf, int[] first, int[] second) {
    int[] images = IntStream.rangeClosed(0, cnf.variables).toArray();
    for (int i = 0; i < first.length; i++) {
      images[Math.abs(first[i])] = Integer.signum(first[i]) * second[i];
      images[Math.abs(second[i])] = Integer.signum(second[i]) * first[i];
    }
    return images;
  }

  private static Cnf closed(Cnf cnf, List<int[]> generators, Random random) {
    Set<List<Integer>> seen = new HashSet<>();
    Deque<int[]> pending = new ArrayDeque<>();
    for (int seeds = 1 + random.nextInt(5); seeds > 0 && seen.size() < 150; seeds--) {
      pending.add(Formulas.cube(2 + random.nextInt(3), cnf.variables, random).toArray());
      while (!pending.isEmpty()) {
        int[] clause = pending.remove();
        if (seen.add(Arrays.stream(clause).sorted().boxed().toList())) {
          cnf.add(clause);
          for (int[] images : generators) {
            pending.add(
                Arrays.stream(clause).map(l -> Integer.signum(l) * images[Math.abs(l)]).toArray());
          }
        }
      }
    }
    return cnf;
  }
}

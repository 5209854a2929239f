package org.cubeandconquer.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.structure.clauses.Lits;
import org.cubeandconquer.testkit.Formulas;

/** Formulas whose answers are known from mathematics. */
final class Families {
  private Families() {}

  /** Satisfiable exactly if the holes have room for the pigeons. */
  static Cnf pigeons(int pigeons, int holes, int capacity, Cnf.Encoding encoding) {
    Cnf cnf = new Cnf();
    int[][] sits = cnf.matrix(pigeons, holes);
    Arrays.stream(sits).forEach(cnf::add);
    for (int hole = 0; hole < holes; hole++) {
      cnf.atMost(capacity, Cnf.column(sits, hole), encoding);
    }
    return cnf;
  }

  /**
   * Pigeons rest in different places, and go on from those to different holes, of which there is
   * one too few (Atserias, Lauria and Nordström, 2014).
   */
  static Cnf relativisedPigeons(int pigeons, int places) {
    Cnf cnf = pigeons(pigeons, places, 1, Cnf.Encoding.DIRECT);
    int[] taken = cnf.fresh(places);
    int[][] goes = cnf.matrix(places, pigeons - 1);
    for (int place = 0; place < places; place++) {
      for (int pigeon = 0; pigeon < pigeons; pigeon++) {
        cnf.add(-(1 + pigeon * places + place), taken[place]);
      }
      cnf.add(Lits.concat(goes[place], -taken[place]));
      for (int other = 0; other < place; other++) {
        for (int hole = 0; hole < pigeons - 1; hole++) {
          cnf.add(-taken[place], -taken[other], -goes[place][hole], -goes[other][hole]);
        }
      }
    }
    return cnf;
  }

  /** Adds 180,000 literals of random clauses over new variables, too few to be unsatisfiable. */
  static void pad(Cnf cnf, Random random) {
    int before = cnf.variables;
    Formula padding = Formulas.uniform(3, cnf.fresh(25_000).length, 60_000, random);
    padding.forEach(
        (clause, size) ->
            cnf.add(
                Arrays.stream(clause, 0, size).map(l -> l + Integer.signum(l) * before).toArray()));
  }

  /** Random equations, whole or as gates, and other clauses, with a solution planted in all. */
  static Cnf linear(
      int unknowns, int equations, int size, boolean gates, int others, Random random) {
    Cnf cnf = new Cnf();
    cnf.fresh(unknowns);
    int[] signs = random.ints(unknowns + 1, 0, 2).map(bit -> 2 * bit - 1).toArray();
    IntPredicate holds = literal -> literal * signs[Math.abs(literal)] > 0;
    for (int i = 0; i < equations; i++) {
      int[] literals = Formulas.cube(size, unknowns, random).toArray();
      cnf.cutXor(
          gates ? 3 : size, (int) Arrays.stream(literals).filter(holds).count() % 2, literals);
    }
    Stream.generate(() -> Formulas.cube(3, unknowns, random).toArray())
        .filter(clause -> Arrays.stream(clause).anyMatch(holds))
        .limit(others)
        .forEach(cnf::add);
    return cnf;
  }

  /** Different numbers below a bound, in binary: satisfiable exactly if there are enough. */
  static Cnf binaryPigeons(int pigeons, int holes) {
    Cnf cnf = new Cnf();
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(holes - 1);
    int[][] bits = cnf.matrix(pigeons, width);
    for (int value = 0; value < 1 << width; value++) {
      int hole = value;
      Cnf.subsets(
          IntStream.range(0, pigeons).toArray(),
          hole < holes ? 2 : 1,
          some ->
              cnf.add(
                  Arrays.stream(some)
                      .flatMap(
                          pigeon ->
                              IntStream.range(0, width)
                                  .map(bit -> bits[pigeon][bit] * (1 - 2 * (hole >> bit & 1))))
                      .toArray()));
    }
    return cnf;
  }

  /** Dominoes on a board of even side without two corners: unsatisfiable if they are opposite. */
  static Cnf board(int side, boolean opposite, Cnf.Encoding encoding) {
    Cnf cnf = new Cnf();
    Map<Integer, List<Integer>> covers = new TreeMap<>();
    for (int square = 1; square < side * side; square++) {
      covers.put(square, new ArrayList<>());
    }
    covers.remove(opposite ? side * side - 1 : side - 1);
    covers.forEach(
        (square, dominoes) -> {
          for (int other : new int[] {(square + 1) % side == 0 ? 0 : square + 1, square + side}) {
            if (covers.containsKey(other)) {
              dominoes.add(cnf.fresh());
              covers.get(other).add(cnf.variables);
            }
          }
        });
    for (List<Integer> dominoes : covers.values()) {
      int[] cover = dominoes.stream().mapToInt(domino -> domino).toArray();
      cnf.add(cover);
      cnf.atMost(1, cover, encoding);
    }
    return cnf;
  }

  /**
   * Groups of four and one of five, twice over, with at most two true in each of the first and at
   * most two false in each of the second. That is one variable too many (Spence, 2010).
   */
  static Cnf twoPartitions(int groups, Random random) {
    Cnf cnf = new Cnf();
    List<Integer> all = new ArrayList<>(Arrays.stream(cnf.fresh(4 * groups + 1)).boxed().toList());
    for (int sign : new int[] {1, -1}) {
      Collections.shuffle(all, random);
      for (int group = 0; group < groups; group++) {
        List<Integer> members = all.subList(4 * group, 4 * group + (group == groups - 1 ? 5 : 4));
        cnf.atMost(2, members.stream().mapToInt(v -> sign * v).toArray(), Cnf.Encoding.DIRECT);
      }
    }
    return cnf;
  }

  /** The XOR of the edges at each vertex of a connected graph: unsatisfiable if the charge is 1. */
  static Cnf tseitin(int vertices, int extraEdges, int charge, int piece, Random random) {
    Cnf cnf = new Cnf();
    List<List<Integer>> edges = new ArrayList<>();
    IntStream.range(0, vertices).forEach(unused -> edges.add(new ArrayList<>()));
    for (int edge = 0; edge < vertices + extraEdges; edge++) {
      int step = edge < vertices ? 1 : 1 + random.nextInt(vertices - 1);
      edges.get(edge % vertices).add(cnf.fresh());
      edges.get((edge + step) % vertices).add(cnf.variables);
    }
    for (int vertex = 0; vertex < vertices; vertex++) {
      int[] incident = edges.get(vertex).stream().mapToInt(edge -> edge).toArray();
      cnf.cutXor(piece, vertex == 0 ? charge : 0, incident);
    }
    return cnf;
  }

  /** Satisfiable exactly if there are fewer vertices than the Ramsey number. */
  static Cnf ramsey(int vertices, int red, int blue) {
    Cnf cnf = new Cnf();
    int[] all = IntStream.range(0, vertices).toArray();
    int[][] edges = new int[vertices][vertices];
    Cnf.subsets(all, 2, ends -> edges[ends[0]][ends[1]] = cnf.fresh());
    for (int sign : new int[] {1, -1}) {
      Cnf.subsets(
          all,
          sign > 0 ? red : blue,
          clique -> {
            IntStream.Builder clause = IntStream.builder();
            Cnf.subsets(clique, 2, ends -> clause.add(sign * edges[ends[0]][ends[1]]));
            cnf.add(clause.build().toArray());
          });
    }
    return cnf;
  }

  /** Sum-free colourings of 1 to n: there is one up to 1, 4, 13 and 44 for 1 to 4 colours. */
  static Cnf schur(int colours, int n) {
    Cnf cnf = new Cnf();
    int[][] has = cnf.matrix(n, colours);
    Arrays.stream(has).forEach(cnf::add);
    for (int x = 1; x <= n; x++) {
      for (int y = x; x + y <= n; y++) {
        for (int colour = 0; colour < colours; colour++) {
          cnf.add(-has[x - 1][colour], -has[y - 1][colour], -has[x + y - 1][colour]);
        }
      }
    }
    return cnf;
  }

  /**
   * Two colours on a grid with no rectangle of one: 4 by 6 can be done, but not 5 by 5 or 3 by 7.
   */
  static Cnf grid(int rows, int columns) {
    Cnf cnf = new Cnf();
    int[][] cells = cnf.matrix(rows, columns);
    Cnf.subsets(
        IntStream.range(0, rows).toArray(),
        2,
        r ->
            Cnf.subsets(
                IntStream.range(0, columns).toArray(),
                2,
                c -> {
                  int[] corners = {
                    cells[r[0]][c[0]], cells[r[0]][c[1]], cells[r[1]][c[0]], cells[r[1]][c[1]]
                  };
                  cnf.add(corners);
                  cnf.add(Cnf.negated(corners));
                }));
    return cnf;
  }
}

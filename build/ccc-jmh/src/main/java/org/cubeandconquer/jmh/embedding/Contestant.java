package org.cubeandconquer.jmh.embedding;

/** What the race asks of a solver, which each answers in the way that its own users would. */
interface Contestant {
  /** Returns {@code ccc}, {@code adapter} or {@code sat4j}, with these clauses. */
  static Contestant of(String name, int[][] clauses) {
    Contestant solver =
        switch (name) {
          case "ccc" -> new CccContestant();
          case "adapter" ->
              new Sat4jContestant(org.cubeandconquer.sat4j.SolverFactory.newDefault(), clauses);
          default -> new Sat4jContestant(org.sat4j.minisat.SolverFactory.newDefault(), clauses);
        };
    for (int[] clause : clauses) {
      solver.add(clause);
    }
    return solver;
  }

  void add(int... clause);

  int newVariable();

  boolean isSatisfiable(int... assumptions);

  /** Returns the backbone of clauses that have a model. */
  int[] backbone();

  /** Returns a minimal core of assumptions that have no model. */
  int[] minimalCore(int[] assumptions);
}

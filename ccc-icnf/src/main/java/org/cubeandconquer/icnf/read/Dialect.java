package org.cubeandconquer.icnf.read;

/** What a file may hold. */
public enum Dialect {
  /** Clauses alone. */
  DIMACS,
  /** Clauses and cubes in any order. */
  ICNF,
  /** Cubes alone. */
  CUBES
}

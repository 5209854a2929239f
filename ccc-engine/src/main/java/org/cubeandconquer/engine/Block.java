package org.cubeandconquer.engine;

import java.util.List;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;

/** Cubes, and the clauses that came before them. */
record Block(Formula formula, List<Cube> cubes) {}

package org.cubeandconquer.engine.tree;

import java.util.List;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;

/** Given cubes, and the clauses that came before them. */
public record Block(Formula formula, List<Cube> cubes) {}

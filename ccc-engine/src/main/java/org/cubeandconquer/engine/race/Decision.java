package org.cubeandconquer.engine.race;

import org.cubeandconquer.engine.tree.CubeNode;

/**
 * Lookahead's message that it has entered a cube.
 *
 * @param id names the cube; CDCL only hands it back
 * @param level how many literals of the cube before it stay
 * @param literal the one that follows them
 */
record Decision(CubeNode id, int level, int literal) {}

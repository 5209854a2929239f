package org.cubeandconquer.cdcl;

import java.util.BitSet;
import java.util.Set;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.spi.Ability;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Simplifier;

/** Provides the simplifier that changes nothing. */
public final class NoSimplifier implements Simplifier {
  /** Makes the provider. */
  public NoSimplifier() {}

  @Override
  public String name() {
    return "none";
  }

  @Override
  public String description() {
    return "Leaves the formula as it is.";
  }

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.PROOFS);
  }

  @Override
  public Simplification simplify(
      Formula formula, BitSet frozen, boolean mayAddVariables, Limits limits, Context context) {
    return Simplification.unchanged(formula);
  }
}

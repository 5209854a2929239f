package org.cubeandconquer.lookahead.exhaust;

import org.cubeandconquer.api.Formula;
import org.cubeandconquer.lookahead.residual.FormulaReader;
import org.cubeandconquer.lookahead.residual.Residual;
import org.cubeandconquer.lookahead.residual.Residuals;
import org.cubeandconquer.lookahead.residual.VariableNumbering;
import org.cubeandconquer.lookahead.residual.Work;

/** A formula's residual under no assignment. */
final class Root {
  final Work work = new Work();
  final VariableNumbering variables = new VariableNumbering();
  final Residual residual;

  Root(Formula formula) {
    FormulaReader reader = new FormulaReader(formula, variables, work);
    while (!reader.number()) {}
    Residuals residuals = new Residuals(reader, work);
    residuals.beginReduction(0, new byte[2 * variables.count() + 2]);
    while (!residuals.stepReduction()) {}
    residual = residuals.current();
  }
}

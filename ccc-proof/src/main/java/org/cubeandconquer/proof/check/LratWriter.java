package org.cubeandconquer.proof.check;

import static org.cubeandconquer.proof.check.Derivations.CANDIDATE;
import static org.cubeandconquer.proof.check.Derivations.EMPTY_CLAUSE;
import static org.cubeandconquer.proof.check.Derivations.END;

import java.io.IOException;
import java.io.OutputStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.proof.clauses.ClauseStore;
import org.cubeandconquer.proof.limit.Meter;
import org.cubeandconquer.proof.lrat.LratOutput;
import org.cubeandconquer.proof.write.NumberWriter;

/**
 * Turns the derivations into the steps of LRAT. Each clause is deleted after its last use, which
 * the check of RAT lemmas relies on.
 */
final class LratWriter {
  private final Formula formula;
  private final Replay replay;
  private final ClauseStore store;
  private final Derivations derivations;
  private final Meter meter;
  private final LratOutput out;
  private final int[] unitIds;

  LratWriter(
      Formula formula, Replay replay, Derivations derivations, OutputStream lrat, Meter meter) {
    this.formula = formula;
    this.replay = replay;
    this.derivations = derivations;
    this.meter = meter;
    store = replay.store();
    out = new LratOutput(new NumberWriter(lrat, meter), formula.variables(), formula.literals());
    unitIds = new int[replay.trail().capacity()];
  }

  void write() throws IOException {
    for (int i = 0; i < formula.clauses(); i++) {
      out.given(original(i));
    }
    boolean repeats = false;
    for (int i = 0; i < formula.clauses(); i++) {
      if (replay.needsOriginal(i)) {
        repeats |= store.size(replay.originals()[i]) < formula.size(i);
      } else {
        out.delete(i + 1, original(i));
      }
    }
    if (repeats) {
      copyOriginals();
    }
    while (!derivations.hints.isEmpty()) {
      writeDerivation();
    }
    out.finish();
  }

  /**
   * To an LRAT checker a clause that repeats a literal may never look unit, so a copy stands in for
   * it. All are copied, since the candidates of a RAT lemma must stay in the order of their ids.
   */
  private void copyOriginals() throws IOException {
    for (int i = 0; i < formula.clauses(); i++) {
      if (replay.needsOriginal(i)) {
        beginLemma(replay.originals()[i]);
        out.hint(i + 1);
        out.endLemma();
        out.delete(i + 1, original(i));
      }
    }
  }

  private void writeDerivation() throws IOException {
    IntStack hints = derivations.hints;
    int conclusion = hints.pop();
    int hint = hints.pop();
    boolean knownUnit = conclusion < 0 && hint > 0 && store.size(hint) == 1;
    if (knownUnit) {
      unitIds[-conclusion >> 1] = store.number(hint);
      hints.pop();
    } else {
      beginLemma(conclusion);
      for (; hint != END; hint = hints.pop()) {
        if (hint == CANDIDATE) {
          out.candidate(store.number(hints.pop()));
        } else {
          out.hint(hint > 0 ? store.number(hint) : unitIds[-hint >> 1]);
        }
      }
      out.endLemma();
    }
    for (int ref = derivations.lastUses.pop(); ref != END; ref = derivations.lastUses.pop()) {
      if (!knownUnit && conclusion != EMPTY_CLAUSE) {
        out.delete(store.number(ref), dimacs(store.litsFromPivot(ref)));
      }
    }
  }

  private void beginLemma(int conclusion) throws IOException {
    if (conclusion == EMPTY_CLAUSE) {
      out.beginLemma(new int[0]);
    } else if (conclusion < 0) {
      unitIds[-conclusion >> 1] = out.beginLemma(dimacs(new int[] {-conclusion}));
    } else {
      store.renumber(conclusion, out.beginLemma(dimacs(store.litsFromPivot(conclusion))));
    }
  }

  private int[] original(int index) {
    meter.spend(1 + formula.size(index));
    return formula.clause(index);
  }

  /** Turns lits into DIMACS literals, in place. */
  private int[] dimacs(int[] lits) {
    meter.spend(lits.length);
    for (int i = 0; i < lits.length; i++) {
      lits[i] = replay.variables().dimacs(lits[i]);
    }
    return lits;
  }
}

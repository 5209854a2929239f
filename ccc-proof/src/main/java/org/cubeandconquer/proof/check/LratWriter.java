package org.cubeandconquer.proof.check;

import static org.cubeandconquer.proof.check.Derivations.CANDIDATE;
import static org.cubeandconquer.proof.check.Derivations.EMPTY_CLAUSE;
import static org.cubeandconquer.proof.check.Derivations.END;

import java.io.IOException;
import java.io.OutputStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.proof.clauses.ClauseStore;
import org.cubeandconquer.proof.write.Decimal;

/**
 * Writes the derivations as textual LRAT. The formula's clauses have the ids 1, 2 and so on, and
 * each clause is deleted after its last use, which the check of RAT lemmas relies on.
 */
final class LratWriter {
  private static final int MAX_TOKEN = 16;

  private final Replay replay;
  private final ClauseStore store;
  private final Derivations derivations;
  private final OutputStream out;
  private final int[] unitIds;
  private final byte[] buffer = new byte[1 << 16];
  private int length;
  private int lastId;
  private boolean deleting;

  LratWriter(Replay replay, Derivations derivations, OutputStream out) {
    this.replay = replay;
    this.derivations = derivations;
    this.out = out;
    store = replay.store();
    unitIds = new int[replay.trail().capacity()];
    lastId = replay.originals().length;
  }

  void write(Formula formula) throws IOException {
    boolean repeats = false;
    for (int i = 0; i < formula.clauses(); i++) {
      if (replay.needsOriginal(i)) {
        repeats |= store.size(replay.originals()[i]) < formula.size(i);
      } else {
        delete(i + 1);
      }
    }
    if (repeats) {
      copyOriginals();
    }
    while (!derivations.hints.isEmpty()) {
      writeDerivation();
    }
    out.write(buffer, 0, length);
    out.flush();
  }

  /**
   * To an LRAT checker a clause that repeats a literal may never look unit, so a copy stands in for
   * it. All are copied, since the candidates of a RAT lemma must stay in the order of their ids.
   */
  private void copyOriginals() throws IOException {
    for (int i = 0; i < replay.originals().length; i++) {
      if (replay.needsOriginal(i)) {
        beginLemma(replay.originals()[i]);
        number(i + 1);
        endLine();
        delete(i + 1);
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
        number(hint == CANDIDATE ? -store.number(hints.pop()) : id(hint));
      }
      endLine();
    }
    for (int ref = derivations.lastUses.pop(); ref != END; ref = derivations.lastUses.pop()) {
      if (!knownUnit && conclusion != EMPTY_CLAUSE) {
        delete(store.number(ref));
      }
    }
  }

  private int id(int hint) {
    return hint > 0 ? store.number(hint) : unitIds[-hint >> 1];
  }

  /** Writes a line up to its hints. */
  private void beginLemma(int conclusion) throws IOException {
    if (deleting) {
      endLine();
    }
    if (lastId == Integer.MAX_VALUE) {
      throw new IOException("the LRAT proof would need more than " + lastId + " clause ids");
    }
    number(++lastId);
    if (conclusion < 0) {
      unitIds[-conclusion >> 1] = lastId;
      literal(-conclusion);
    } else if (conclusion != EMPTY_CLAUSE) {
      store.renumber(conclusion, lastId);
      for (int lit : store.litsFromPivot(conclusion)) {
        literal(lit);
      }
    }
    number(0);
  }

  private void delete(int id) throws IOException {
    if (!deleting) {
      deleting = true;
      number(lastId);
      buffer[length++] = 'd';
      buffer[length++] = ' ';
    }
    number(id);
  }

  private void endLine() throws IOException {
    number(0);
    buffer[length - 1] = '\n';
    deleting = false;
  }

  private void literal(int lit) throws IOException {
    number(replay.variables().dimacs(lit));
  }

  private void number(int number) throws IOException {
    if (length > buffer.length - MAX_TOKEN) {
      out.write(buffer, 0, length);
      length = 0;
    }
    length = Decimal.put(number, buffer, length);
    buffer[length++] = ' ';
  }
}

package org.cubeandconquer.proof.lrat;

import java.io.IOException;
import java.util.Arrays;
import org.cubeandconquer.proof.clauses.DenseVariables;
import org.cubeandconquer.proof.write.NumberWriter;

/**
 * Writes the steps of one LRAT proof as text, and gives the clauses their ids. It holds no clause,
 * and does not care where the steps come from.
 *
 * <p>A variable that no live clause has gets a new number when a lemma brings it in. DRAT proofs
 * reuse the variables of deleted definitions, but cake_lpr checks those many times more slowly, and
 * lrat-check refuses them.
 */
public final class LratOutput {
  private final NumberWriter out;
  private final DenseVariables variables;

  /** By var: how often the live clauses have it, and its number in the file. */
  private int[] occurrences = {};

  private int[] numbers = {};
  private int lastVariable;
  private int lastId;
  private boolean deleting;

  /** Starts a proof of a formula that declares so many variables and has so many literals. */
  public LratOutput(NumberWriter out, int declared, int literals) {
    this.out = out;
    variables = new DenseVariables(declared, literals);
    lastVariable = declared;
  }

  /** Notes the formula's next clause, and returns its id. All come before the first step. */
  public int given(int[] clause) {
    for (int literal : clause) {
      int var = var(literal);
      occurrences[var]++;
      numbers[var] = Math.abs(literal);
    }
    return ++lastId;
  }

  /** Writes a lemma up to its hints, and returns its id. A RAT lemma starts with its pivot. */
  public int beginLemma(int[] lemma) throws IOException {
    endDeletions();
    lastId = after(lastId, "clause ids");
    out.number(lastId);
    for (int literal : lemma) {
      int var = var(literal);
      if (occurrences[var]++ == 0) {
        lastVariable = after(lastVariable, "variables");
        numbers[var] = lastVariable;
      }
      out.number(literal < 0 ? -numbers[var] : numbers[var]);
    }
    out.number(0);
    return lastId;
  }

  /** Writes the id of the next clause that becomes unit or false. */
  public void hint(int id) throws IOException {
    out.number(id);
  }

  /** Writes that the next hints are for the resolvent of a RAT lemma with a clause. */
  public void candidate(int id) throws IOException {
    out.number(-id);
  }

  /** Ends a lemma's hints. */
  public void endLemma() throws IOException {
    out.endLine();
  }

  /** Deletes a live clause, whose literals are as they were given but in any order. */
  public void delete(int id, int[] clause) throws IOException {
    if (!deleting) {
      deleting = true;
      out.number(lastId).text("d ");
    }
    out.number(id);
    for (int literal : clause) {
      int var = var(literal);
      occurrences[var]--;
    }
  }

  /** Writes out all steps, and leaves the stream open. */
  public void finish() throws IOException {
    endDeletions();
    out.flush();
  }

  private void endDeletions() throws IOException {
    if (deleting) {
      deleting = false;
      out.endLine();
    }
  }

  private int var(int literal) {
    int var = variables.lit(literal) >> 1;
    if (var >= numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * var);
      occurrences = Arrays.copyOf(occurrences, 2 * var);
    }
    return var;
  }

  private static int after(int last, String what) throws IOException {
    if (last == Integer.MAX_VALUE) {
      throw new IOException("the LRAT proof would need more than " + last + " " + what);
    }
    return last + 1;
  }
}

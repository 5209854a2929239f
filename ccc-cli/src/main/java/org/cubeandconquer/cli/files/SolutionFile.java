package org.cubeandconquer.cli.files;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Locale;
import java.util.StringTokenizer;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.Model;

/** Reads a model as solvers print it: {@code v} lines, MiniSat's result file, or bare literals. */
public final class SolutionFile {
  private final BitSet assigned = new BitSet();
  private final BitSet trueVariables = new BitSet();
  private boolean ended;
  private long line;

  private SolutionFile() {}

  /** Returns the model. A variable that it leaves out is false. */
  public static Model read(InputStream in) throws IOException {
    SolutionFile solution = new SolutionFile();
    BufferedReader text = decoded(new BufferedInputStream(in));
    for (String next = text.readLine(); next != null; next = text.readLine()) {
      solution.line(next.replace("\ufeff", ""));
    }
    if (!solution.ended) {
      throw new InputException(
          solution.assigned.isEmpty()
              ? "there is no model in it: give the solver's output with its 'v' lines"
              : "line " + solution.line + ": the model has no final 0, so it may be cut short");
    }
    return Model.of(Math.max(0, solution.assigned.length() - 1), solution.trueVariables);
  }

  /** PowerShell redirects a solver's output as UTF-16. */
  private static BufferedReader decoded(BufferedInputStream in) throws IOException {
    in.mark(1);
    boolean wide = in.read() >= 0xfe;
    in.reset();
    Charset charset = wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    return new BufferedReader(new InputStreamReader(in, charset));
  }

  private void line(String text) throws InputException {
    line++;
    StringTokenizer words = new StringTokenizer(text.toLowerCase(Locale.ROOT));
    for (boolean first = true; words.hasMoreTokens(); first = false) {
      String word = words.nextToken();
      if (first && word.startsWith("c")) {
        return;
      }
      switch (word) {
        case "s", "v", "sat", "satisfiable" -> {}
        case "unsat", "unsatisfiable", "unknown", "indet", "indeterminate" ->
            throw error("the solver found no model, so there is nothing to extend");
        default -> literal(word);
      }
    }
  }

  private void literal(String word) throws InputException {
    int literal;
    try {
      literal = Integer.parseInt(word);
    } catch (NumberFormatException e) {
      literal = Integer.MAX_VALUE;
    }
    if (literal > Formula.MAX_VARIABLE || literal < -Formula.MAX_VARIABLE) {
      String start = word.substring(0, Math.min(word.length(), 40));
      throw error("'" + start + "' is no literal: give a solver's output, as in 'v 1 -2 0'");
    }
    if (ended) {
      throw error("more follows the 0 that ends the model: keep one model");
    }
    int variable = Math.abs(literal);
    if (variable == 0) {
      ended = true;
    } else if (assigned.get(variable) && trueVariables.get(variable) != (literal > 0)) {
      throw error("variable " + variable + " is both true and false");
    } else {
      assigned.set(variable);
      trueVariables.set(variable, literal > 0);
    }
  }

  private InputException error(String problem) {
    return new InputException("line " + line + ": " + problem);
  }
}

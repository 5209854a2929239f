package org.cubeandconquer.icnf.read;

import java.io.IOException;
import java.util.BitSet;
import java.util.Locale;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.spi.FormulaFormat;
import org.cubeandconquer.icnf.read.Tokenizer.Token;
import org.jspecify.annotations.Nullable;

/**
 * Reads what a file says about counting its models: the Model Counting Competition's {@code c t},
 * {@code c p show} and {@code c p weight}, and the older {@code c ind}. To a solver they are
 * comments, so a faulty one spoils only a count.
 */
final class CountingLines {
  private static final String NO_WEIGHTS = " a weighted count, and CCC counts without weights";

  private final Tokenizer tokens;
  private @Nullable BitSet shown;
  private @Nullable BitSet independent;
  private boolean ofCompetition;
  private @Nullable String fault;

  CountingLines(Tokenizer tokens) {
    this.tokens = tokens;
  }

  /** Reads on in a comment line whose {@code c} is the current token, but not past its end. */
  void readComment() throws IOException {
    switch (nextWord()) {
      case "t" -> readTrack(nextWord());
      case "p" -> readProblemLine(nextWord());
      case "ind" -> {
        // Without a number it is prose.
        if (tokens.nextOnLine() == Token.NUMBER) {
          independent = readVariables("c ind", Token.NUMBER, independent);
        }
      }
      default -> {}
    }
  }

  private void readTrack(String track) {
    if (track.equals("wmc") || track.equals("pwmc")) {
      note("'c t " + track + "' and its 'c p weight' lines ask for" + NO_WEIGHTS);
    }
    ofCompetition |= track.matches("p?w?mc");
  }

  private void readProblemLine(String kind) throws IOException {
    if (kind.equals("show")) {
      shown = readVariables("c p show", tokens.nextOnLine(), shown);
      ofCompetition = true;
    } else if (kind.equals("weight")) {
      note("'c p weight' lines ask for" + NO_WEIGHTS + ": remove them to count the models");
      ofCompetition = true;
    }
  }

  private BitSet readVariables(String kind, Token first, @Nullable BitSet earlier)
      throws IOException {
    BitSet variables = earlier == null ? new BitSet() : earlier;
    boolean ended = false;
    for (Token token = first; token != Token.END; token = tokens.nextOnLine()) {
      if (token == Token.WORD && ended) {
        break;
      } else if (token == Token.WORD
          || tokens.number() < 0
          || tokens.number() > Formula.MAX_VARIABLE) {
        note(tokens.quoted() + " is no variable: write the line as '" + kind + " 1 2 0'");
        return variables;
      }
      ended = tokens.number() == 0;
      variables.set((int) tokens.number(), !ended);
    }
    if (!ended) {
      note("this '" + kind + "' line has no final 0, so it may have been cut short: add the 0");
    }
    return variables;
  }

  private String nextWord() throws IOException {
    return tokens.nextOnLine() == Token.WORD ? tokens.text().toLowerCase(Locale.ROOT) : "";
  }

  private void note(String problem) {
    note(tokens.line(), problem);
  }

  private void note(long line, String problem) {
    fault = fault == null ? "line " + line + ": " + problem : fault;
  }

  /** Judges a third number in the header, which only a projected counting problem has. */
  void judgeHeader(long line, long declared) throws InputException {
    BitSet variables = projection();
    if (variables == null && !ofCompetition) {
      throw new InputException(
          "line "
              + line
              + ": 'p cnf V C P' is the header of projected model counting, but no 'c p show' line"
              + " names the P variables: add one, or remove the third number");
    }
    int named = variables == null ? 0 : variables.cardinality();
    if (named != declared) {
      note(
          line,
          "the header declares "
              + declared
              + " shown variables but the file names "
              + named
              + ": mend one or the other");
    }
  }

  private @Nullable BitSet projection() {
    return shown == null ? independent : shown;
  }

  /** Tells all that it has read, at the file's end. */
  void report(FormulaFormat.Listener listener) {
    if (fault == null && shown != null && independent != null && !shown.equals(independent)) {
      fault = "the 'c p show' and the 'c ind' lines name different variables: remove one kind";
    }
    if (ofCompetition && listener instanceof CompetitionListener competing) {
      competing.countingCompetition();
    }
    BitSet variables = projection();
    if (fault != null) {
      listener.uncountable(fault);
    } else if (variables != null) {
      listener.projection(variables);
    }
  }
}

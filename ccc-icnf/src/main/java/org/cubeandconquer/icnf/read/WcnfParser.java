package org.cubeandconquer.icnf.read;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the formats of the MaxSAT Evaluation. Since 2022 a clause starts with {@code h} or a
 * weight. Before that, a header gave the least weight of a hard clause, or as {@code p cnf} made
 * all clauses soft.
 */
final class WcnfParser {
  private static final Pattern HEADER =
      Pattern.compile(
          "\\h*(w?)cnf\\h+(\\d{1,10})\\h+(\\d{1,10})(?:\\h+(\\d{1,40}))?\\h*(?:[c#].*)?",
          Pattern.CASE_INSENSITIVE);

  private static final long HARD = -1;

  private final WeightedText text;
  private final WeightedFile file;
  private int[] literals = new int[64];
  private long clauses;
  private long declaredClauses = -1;
  private long expectedVariables = Formula.MAX_VARIABLE;
  private boolean weighted = true;
  private @Nullable BigInteger top;

  /** Whether it has said that a clause runs over the end of a line. */
  private boolean warnedOfWrapping;

  WcnfParser(WeightedText text, WeightedFile file) {
    this.text = text;
    this.file = file;
  }

  void parse() throws IOException {
    file.hasObjective = true;
    while (skipComments()) {
      if (text.peek() == 'p' && text.word().equals("p")) {
        header();
      } else {
        clause(weighted ? weight() : 1);
      }
    }
    if (declaredClauses >= 0) {
      text.compareCounts(declaredClauses, clauses, "clauses");
    } else if (clauses == 0) {
      text.doubt("the file is empty, or has only comments", "get it again");
    }
  }

  private boolean skipComments() throws IOException {
    while (text.advance()) {
      if (!text.isComment()) {
        return true;
      }
      text.skipLine();
    }
    return false;
  }

  private void header() throws InputException {
    if (clauses > 0 || declaredClauses >= 0) {
      throw text.error(
          "a header follows other content, as if two files were joined: keep one header, at the top");
    }
    text.take("p");
    Matcher header = HEADER.matcher(text.rest());
    if (!header.matches() || (header.group(1).isEmpty() && header.group(4) != null)) {
      throw text.error("write the header on one line, as 'p wcnf VARIABLES CLAUSES TOP'");
    }
    expectedVariables = Long.parseLong(header.group(2));
    if (expectedVariables > Formula.MAX_VARIABLE) {
      throw text.error("the header declares over " + Formula.MAX_VARIABLE + " variables");
    }
    file.hard.declareVariables((int) expectedVariables);
    declaredClauses = Long.parseLong(header.group(3));
    top = header.group(4) == null ? null : new BigInteger(header.group(4));
    weighted = !header.group(1).isEmpty();
    if (!weighted) {
      text.warn(
          "this is CNF, so it is taken as MaxSAT in which every clause is soft, with weight 1");
    }
    text.skipLine();
  }

  private long weight() throws InputException {
    if (text.peek() == 'h' && text.word().equals("h") && text.take("h")) {
      return HARD;
    }
    text.takeTouching('+');
    boolean isNumber = text.hasDigit();
    long weight = text.digits();
    if (!isNumber || !text.endsWord()) {
      throw refusal("weight", "start a clause with h or a whole number of 0 or more");
    }
    if (top != null && isAtLeast(weight, top)) {
      return HARD;
    }
    if (weight < 0) {
      throw text.tooLarge();
    }
    return weight;
  }

  /** The weight of hard clauses may be beyond a long. */
  private boolean isAtLeast(long weight, BigInteger least) {
    return (weight < 0 ? new BigInteger(text.word()) : BigInteger.valueOf(weight)).compareTo(least)
        >= 0;
  }

  private void clause(long weight) throws IOException {
    long firstLine = text.line();
    int size = 0;
    for (int literal = literal(); literal != 0; literal = literal()) {
      if (size == literals.length) {
        literals = Arrays.copyOf(literals, 2 * size);
      }
      literals[size++] = literal;
    }
    if (text.line() > firstLine && declaredClauses < 0 && !warnedOfWrapping) {
      warnedOfWrapping = true;
      text.warn("line " + firstLine + " has no final 0, so its clause goes on in the next line");
    }
    clauses++;
    if (weight == HARD) {
      file.hard.add(literals, size);
    } else {
      file.addSoft(weight, literals, size);
    }
  }

  /** Returns the next literal, or 0 at the end of the clause. */
  private int literal() throws IOException {
    // Amid a line's literals a stray c would hide the 0.
    if (text.peek() == WeightedText.LINE_END && !skipComments()) {
      openEnd();
      return 0;
    }
    if (text.peek() == '0' && isEnd(text.word()) && text.take("0")) {
      return 0;
    }
    int sign = text.takeTouching('-') ? -1 : 1;
    if (sign > 0) {
      text.takeTouching('+');
    }
    int variable = text.hasDigit() ? text.variable() : 0;
    if (variable == 0 || !text.endsWord()) {
      throw refusal(
          "literal",
          text.word().equals("h")
              ? "the clause before it lacks its 0"
              : OtherFormats.adviceOn(text.word()));
    }
    if (variable > expectedVariables) {
      text.warn(
          "line "
              + text.line()
              + ": variable "
              + variable
              + " is above the "
              + expectedVariables
              + " that the header declares; it counts");
      expectedVariables = Formula.MAX_VARIABLE;
    }
    return sign * variable;
  }

  /** A comment may touch a closing 0. */
  private static boolean isEnd(String word) {
    return word.equals("0") || word.startsWith("0c") || word.startsWith("0#");
  }

  private void openEnd() throws InputException {
    String finding = "line " + text.line() + ": the last clause has no final 0";
    if (clauses + 1 == declaredClauses) {
      text.warn(finding + "; it is taken as whole, since the header's count matches");
    } else {
      text.doubt(finding + ", so the file may have been cut short", "add the 0");
    }
  }

  private InputException refusal(String what, String advice) {
    boolean hasHeader = declaredClauses >= 0;
    String other =
        OtherFormats.noProblem(
            text.word(), text.startsLine(), hasHeader, !hasHeader && clauses == 0);
    return text.error(other != null ? other : text.quoted() + " is no " + what + ": " + advice);
  }
}

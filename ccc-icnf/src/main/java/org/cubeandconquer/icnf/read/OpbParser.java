package org.cubeandconquer.icnf.read;

import java.io.IOException;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.icnf.read.WeightedFile.Relation;

/**
 * Reads the linear format of the Pseudo-Boolean Competition (Roussel and Manquinho): an objective
 * as {@code min: +2 x1 -3 ~x2 ;} if there is one, and constraints as {@code +1 x1 +1 x2 >= 1 ;}.
 */
final class OpbParser {
  private static final Pattern HEADER =
      Pattern.compile(
          "#variable=\\h*(\\d{1,10})\\h+#constraint=\\h*(\\d{1,10})", Pattern.CASE_INSENSITIVE);

  private final WeightedText text;
  private final WeightedFile file;
  private long[] weights = new long[64];
  private int[] literals = new int[64];
  private int size;
  private long declaredConstraints = -1;

  OpbParser(WeightedText text, WeightedFile file) {
    this.text = text;
    this.file = file;
  }

  void parse() throws IOException {
    while (skipComments()) {
      statement();
    }
    if (declaredConstraints >= 0) {
      text.compareCounts(declaredConstraints, file.constraints.size(), "constraints");
    } else if (file.constraints.isEmpty() && !file.hasObjective) {
      text.doubt("the file has only comments", "get it again");
    }
  }

  /** Returns false at the end of the file. */
  private boolean skipComments() throws IOException {
    while (text.advance()) {
      if (text.peek() != '*' && text.peek() != '#') {
        return true;
      }
      Matcher header = HEADER.matcher(text.rest());
      if (declaredConstraints < 0 && file.constraints.isEmpty() && header.find()) {
        if (Long.parseLong(header.group(1)) > Formula.MAX_VARIABLE) {
          throw text.error("the header declares over " + Formula.MAX_VARIABLE + " variables");
        }
        file.hard.declareVariables(Integer.parseInt(header.group(1)));
        declaredConstraints = Long.parseLong(header.group(2));
      }
      text.skipLine();
    }
    return false;
  }

  private void statement() throws IOException {
    if (text.take("soft") || text.take("[")) {
      throw text.error("this is WBO, with soft constraints: give each a variable in a min: line");
    }
    if (text.take("max")) {
      throw text.error("OPB minimises: write min:, and change the sign of each weight");
    }
    if (text.take("min")) {
      objective();
    } else {
      terms();
      Relation relation = relation();
      int sign = sign();
      if (!text.hasDigit()) {
        throw expected("a whole number");
      }
      file.constraints.add(
          new WeightedFile.Constraint(
              Arrays.copyOf(weights, size),
              Arrays.copyOf(literals, size),
              relation,
              sign * number()));
    }
    if (!skipComments()) {
      text.doubt(
          "line " + text.line() + ": the file ends without a ';', so it may have been cut short",
          "add the ';'");
    } else if (!text.take(";")) {
      throw expected("';'");
    }
  }

  private void objective() throws IOException {
    if (file.hasObjective) {
      throw text.error("this is a second objective, and OPB has one");
    }
    if (!text.take(":")) {
      throw expected("':'");
    }
    terms();
    file.hasObjective = true;
    for (int i = 0; i < size; i++) {
      file.addSoft(weights[i], new int[] {-literals[i]}, 1);
    }
  }

  private void terms() throws IOException {
    size = 0;
    long room = Long.MAX_VALUE;
    while (skipComments() && "<>=;".indexOf(text.peek()) < 0) {
      if (size > 0 && startsLiteral()) {
        throw product();
      }
      int sign = sign();
      long weight = text.hasDigit() ? number() : 1;
      room -= weight;
      if (room < 0) {
        throw text.error(
            "the weights of this sum add up to more than 2^63 - 1, which is too large");
      }
      text.take("*");
      add(sign * weight, literal());
      if (text.takeTouching('*')) {
        throw product();
      }
    }
  }

  private InputException product() {
    return text.error(
        "this is a product of variables, and only linear OPB is read: give the product a variable");
  }

  private void add(long weight, int literal) {
    if (size == literals.length) {
      literals = Arrays.copyOf(literals, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
    }
    weights[size] = weight;
    literals[size++] = literal;
    file.hard.declareVariables(Math.abs(literal));
  }

  /** Reads signs, as in {@code + -3}, and moves to what follows them. */
  private int sign() throws IOException {
    int sign = 1;
    while (skipComments() && (text.peek() == '+' || text.peek() == '-')) {
      sign = text.takeTouching('-') ? -sign : sign;
      text.takeTouching('+');
    }
    return sign;
  }

  private long number() throws InputException {
    long number = text.digits();
    if (text.takeTouching('.') || text.takeTouching(',') || text.takeTouching('e')) {
      throw text.error(
          text.quoted() + " is no whole number: scale the weights, and write digits alone");
    }
    if (number < 0) {
      throw text.tooLarge();
    }
    return number;
  }

  private boolean startsLiteral() {
    return text.peek() == 'x' || text.peek() == '~';
  }

  private int literal() throws IOException {
    int sign = skipComments() && text.takeTouching('~') ? -1 : 1;
    if (!text.takeTouching('x') || !text.hasDigit()) {
      throw expected("a variable such as x1 or ~x1");
    }
    return sign * text.variable();
  }

  private Relation relation() throws InputException {
    if (text.take(">=")) {
      return Relation.AT_LEAST;
    } else if (text.take("<=")) {
      return Relation.AT_MOST;
    } else if (text.take("=")) {
      return Relation.EQUAL;
    }
    throw expected(">=, = or <=");
  }

  private InputException expected(String what) {
    String word = text.word();
    if (word.isEmpty()) {
      return text.error(
          "the file ends where " + what + " should be, so it may have been cut short");
    }
    String other =
        OtherFormats.noProblem(
            word, text.startsLine(), true, file.constraints.isEmpty() && size == 0);
    return text.error(
        other != null ? other : text.quoted() + " stands where " + what + " should be");
  }
}

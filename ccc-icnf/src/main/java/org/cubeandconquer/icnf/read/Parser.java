package org.cubeandconquer.icnf.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.spi.FormulaFormat;
import org.cubeandconquer.icnf.read.Tokenizer.Token;

/** Turns a file's tokens into clauses and cubes. */
public final class Parser {
  private final Tokenizer tokens;
  private final Dialect dialect;
  private final FormulaFormat.Listener listener;
  private final Tally tally;
  private final CountingLines counting;
  private final BareNumbers bare = new BareNumbers();

  private Header header = Header.NONE;
  private int[] literals = new int[64];
  private int size;
  private boolean inCube;

  /** The header's third number, or -1. */
  private long declaredShown = -1;

  /** The line of SATLIB's {@code %}, which ends the clauses; 0 before it. */
  private long trailerLine;

  /** Numbers on this line or before it would belong to the header or to the trailer. */
  private long reservedLine;

  /** Variables up to this one need no second look. */
  private int expectedVariables = Formula.MAX_VARIABLE;

  private Parser(
      InputStream text, Dialect dialect, boolean force, FormulaFormat.Listener listener) {
    this.dialect = dialect;
    this.listener = listener;
    tokens = new Tokenizer(text);
    counting = new CountingLines(tokens);
    tally = new Tally(force, listener);
  }

  /** Reads a file as {@link FormulaFormat#read} does. */
  public static void parse(
      InputStream in, Dialect dialect, boolean force, FormulaFormat.Listener listener)
      throws IOException {
    try (InputStream text = PlainText.of(in)) {
      new Parser(text, dialect, force, listener).parse();
    }
  }

  private void parse() throws IOException {
    for (Token token = tokens.next(); token != Token.END; token = tokens.next()) {
      if (token == Token.NUMBER) {
        number(tokens.number());
      } else {
        word(tokens.text().toLowerCase(Locale.ROOT));
      }
      if (!isInList() && header.isPresent() && trailerLine == 0 && dialect != Dialect.CUBES) {
        plainClauses();
      }
    }
    if (declaredShown >= 0) {
      counting.judgeHeader(header.line(), declaredShown);
    }
    endOpenList();
    if (!header.isPresent() && !tally.hasCubes()) {
      tally.judgeBare(bare);
    }
    tally.judge(header, dialect, tokens.line());
    counting.report(listener);
  }

  private void plainClauses() throws InputException {
    while ((size = tokens.plainClause(literals, expectedVariables)) >= 0) {
      endList();
    }
    size = 0;
  }

  private void number(long number) throws InputException {
    if (!isInList() && (tokens.line() <= reservedLine || dialect == Dialect.CUBES)) {
      numberOutsideClauses(number);
      return;
    }
    if (!header.isPresent()) {
      bare.add(number, tokens.startsLine());
    }
    if (number == 0) {
      endList();
    } else {
      if (Math.abs(number) > expectedVariables) {
        unexpectedVariable(Math.abs(number));
      }
      if (size == literals.length) {
        grow();
      }
      literals[size++] = (int) number;
    }
  }

  private boolean isInList() {
    return size > 0 || inCube;
  }

  private void numberOutsideClauses(long number) throws InputException {
    if (tokens.line() == header.line()) {
      numberAfterHeader(number);
    } else if (dialect == Dialect.CUBES) {
      throw tokens.error("a cube file holds only lines such as 'a 1 -2 0', and this is a clause");
    } else if (number != 0) {
      throw textAfterTrailer();
    }
  }

  private void numberAfterHeader(long number) throws InputException {
    if (declaredShown >= 0 || number < 0 || !header.hasCounts()) {
      throw tokens.error(
          "the header has too many numbers: end it after the number of clauses, and start the"
              + " clauses on a new line");
    }
    declaredShown = number;
  }

  private void unexpectedVariable(long variable) throws InputException {
    if (variable > Formula.MAX_VARIABLE) {
      if (bare.isAtWeight()) {
        throw otherProblem(OtherFormats.MAXSAT);
      }
      throw tokens.error(
          tokens.quoted() + " is too large: the largest variable is " + Formula.MAX_VARIABLE);
    }
    listener.warning(
        "line "
            + tokens.line()
            + ": variable "
            + variable
            + " is above the "
            + header.variables()
            + " that the header declares; it counts");
    expectedVariables = Formula.MAX_VARIABLE;
  }

  private void grow() throws InputException {
    if (size == Formula.MAX_LITERALS) {
      throw Tally.tooLarge(tokens.line());
    }
    literals = Arrays.copyOf(literals, (int) Math.min(Formula.MAX_LITERALS, 2L * size));
  }

  private void endList() throws InputException {
    if (inCube) {
      tally.countCube();
      listener.cube(Cube.of(Arrays.copyOf(literals, size)));
    } else {
      tally.countClause(size, tokens.line());
      listener.clause(literals, size);
    }
    size = 0;
    inCube = false;
  }

  private void endOpenList() throws InputException {
    if (isInList()) {
      tally.judgeOpenEnd(header, inCube, tokens.line());
      endList();
    }
  }

  private void word(String word) throws IOException {
    if (startsComment(word)) {
      if (word.equals("c") && tokens.startsLine()) {
        counting.readComment();
      }
      tokens.skipLine();
    } else if (word.equals("p")) {
      header();
    } else if (word.equals("a")) {
      startCube();
    } else if (word.equals("%") && dialect != Dialect.CUBES) {
      endOpenList();
      trailerLine = tokens.line();
      reservedLine = Long.MAX_VALUE;
    } else {
      throw refusal(word);
    }
  }

  /** Amid a line's literals a stray {@code c} would hide a 0, which only a count can reveal. */
  private boolean startsComment(String word) {
    boolean marked = word.charAt(0) == 'c' || word.charAt(0) == '#';
    return marked
        && (tokens.startsLine()
            || !isInList()
            || (word.length() == 1 && !inCube && header.hasCounts()));
  }

  private void header() throws IOException {
    // Scripts make iCNF by putting 'p inccnf' before a whole DIMACS file.
    boolean first = !header.isPresent() || header.incremental();
    if (!first || !tally.isEmpty() || isInList() || trailerLine > 0) {
      throw tokens.error(
          "a header follows other content, as if two files were joined: keep one header, at the top");
    }
    announceProblem();
    header = Header.read(tokens);
    reservedLine = header.line();
    if (header.incremental() && dialect == Dialect.DIMACS) {
      throw tokens.error(OtherFormats.ICNF);
    }
    if (header.hasCounts()) {
      if (dialect == Dialect.CUBES) {
        throw new InputException(
            "line "
                + header.line()
                + ": this is a formula, not a file of cubes such as 'a 1 -2 0'");
      }
      expectedVariables = header.variables();
      listener.variables(header.variables());
    }
  }

  private void startCube() throws InputException {
    if (isInList()) {
      throw tokens.error(
          "'a' starts a cube, but the "
              + (inCube ? "cube" : "clause")
              + " before it has no final 0: add it");
    }
    if (header.clauses() > 0 && !tally.hasClauses()) {
      throw tokens.error(OtherFormats.QDIMACS);
    }
    if (dialect == Dialect.DIMACS) {
      throw tokens.error(OtherFormats.ICNF);
    }
    inCube = true;
  }

  private InputException refusal(String word) {
    if (trailerLine > 0 && !inCube) {
      return textAfterTrailer();
    }
    boolean atTop = !header.isPresent() && tally.isEmpty();
    String problem = OtherFormats.problem(word, tokens.startsLine(), atTop);
    if (problem != null) {
      return otherProblem(problem);
    }
    String other = OtherFormats.noProblem(word, tokens.startsLine(), header.isPresent(), atTop);
    return tokens.error(
        other != null ? other : tokens.quoted() + " is no literal: " + OtherFormats.adviceOn(word));
  }

  private InputException otherProblem(String refusal) {
    announceProblem();
    return tokens.error(refusal);
  }

  /** Shows the listener that the file states a problem, even if it is then refused. */
  private void announceProblem() {
    listener.variables(0);
  }

  private InputException textAfterTrailer() {
    return tokens.error(
        tokens.quoted()
            + " follows the '%' that ends the formula on line "
            + trailerLine
            + ": remove one or the other, and start a comment with 'c'");
  }
}

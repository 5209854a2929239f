package org.cubeandconquer.icnf.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.cubeandconquer.api.Formula;

/** An optimisation problem as a WCNF or an OPB file states it. The content tells which it is. */
public final class WeightedFile {
  /** How the sum of a constraint's terms compares with its bound. */
  public enum Relation {
    AT_LEAST,
    AT_MOST,
    EQUAL
  }

  /** A linear constraint. The sizes of its weights add up within a {@code long}. */
  public static final class Constraint {
    public final long[] weights;
    public final int[] literals;
    public final Relation relation;
    public final long bound;

    Constraint(long[] weights, int[] literals, Relation relation, long bound) {
      this.weights = weights;
      this.literals = literals;
      this.relation = relation;
      this.bound = bound;
    }
  }

  final Formula.Builder hard = Formula.builder();
  final List<Constraint> constraints = new ArrayList<>();
  boolean hasObjective;

  private final Formula.Builder soft = Formula.builder();
  private final boolean opb;
  private long[] weights = new long[16];
  private int softClauses;

  private WeightedFile(boolean opb) {
    this.opb = opb;
  }

  /** Reads a file, which may be compressed. A doubtful one is accepted only under {@code force}. */
  public static WeightedFile read(InputStream in, boolean force, Consumer<String> warnings)
      throws IOException {
    try (InputStream plain = PlainText.of(in)) {
      WeightedText text = new WeightedText(plain, force, warnings);
      WeightedFile file = new WeightedFile(text.startsAsOpb());
      if (file.opb) {
        new OpbParser(text, file).parse();
      } else {
        new WcnfParser(text, file).parse();
      }
      file.hard.declareVariables(file.soft().variables());
      return file;
    }
  }

  public boolean isOpb() {
    return opb;
  }

  /** Returns whether it asks for the best model, as WCNF always does, or for any. */
  public boolean hasObjective() {
    return hasObjective;
  }

  /** Returns the clauses that must hold. They declare all variables of the file. */
  public Formula hard() {
    return hard.build();
  }

  public List<Constraint> constraints() {
    return constraints;
  }

  /** Returns the clauses that cost their weight if they are false. OPB has one for each term. */
  public Formula soft() {
    return soft.build();
  }

  /** Weights are negative only in OPB, and their sizes add up beyond a long only in WCNF. */
  public long weight(int softClause) {
    return weights[softClause];
  }

  void addSoft(long weight, int[] literals, int size) {
    if (softClauses == weights.length) {
      weights = Arrays.copyOf(weights, softClauses + softClauses / 2);
    }
    weights[softClauses++] = weight;
    soft.add(literals, size);
  }
}

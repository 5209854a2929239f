package org.cubeandconquer.api;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * An immutable formula in conjunctive normal form. Clauses are kept as they were given, so one may
 * be empty, repeat a literal or be a tautology.
 */
public final class Formula {
  /** The largest variable that a formula, a cube or an assumption may name. */
  public static final int MAX_VARIABLE = (1 << 28) - 1;

  /** The most literals, and the most clauses, that a formula may hold. */
  public static final int MAX_LITERALS = 2_000_000_000;

  private final int[] literals;
  private final int[] starts;
  private final int clauses;
  private final int variables;
  private final int maxUsedVariable;

  private Formula(Builder builder) {
    // The builder only appends, so its arrays can be shared: a large formula is not copied.
    literals = builder.literals;
    starts = builder.starts;
    clauses = builder.clauses;
    maxUsedVariable = builder.maxUsedVariable;
    variables = Math.max(builder.declaredVariables, maxUsedVariable);
  }

  /** Returns the formula of these clauses. */
  public static Formula of(int[]... clauses) {
    Builder builder = builder();
    for (int[] clause : clauses) {
      builder.add(clause);
    }
    return builder.build();
  }

  /** Returns a builder that holds no clause. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of variables, counting those that were declared but occur in no clause. */
  public int variables() {
    return variables;
  }

  /** Returns the largest variable that occurs in a clause, or 0. Size arrays by this one. */
  public int maxUsedVariable() {
    return maxUsedVariable;
  }

  /** Returns the number of clauses. */
  public int clauses() {
    return clauses;
  }

  /** Returns the number of literals in all clauses together. */
  public int literals() {
    return starts[clauses];
  }

  /** Returns the number of literals in a clause. Clauses count from 0. */
  public int size(int clause) {
    Objects.checkIndex(clause, clauses);
    return starts[clause + 1] - starts[clause];
  }

  /** Returns one literal of a clause. */
  public int literal(int clause, int index) {
    return literals[starts[clause] + Objects.checkIndex(index, size(clause))];
  }

  /** Returns a copy of a clause. */
  public int[] clause(int clause) {
    Objects.checkIndex(clause, clauses);
    return Arrays.copyOfRange(literals, starts[clause], starts[clause + 1]);
  }

  /** Hands each clause in turn to {@code consumer}, in a buffer that is reused. */
  public void forEach(ClauseConsumer consumer) {
    int[] buffer = new int[16];
    for (int clause = 0; clause < clauses; clause++) {
      int size = starts[clause + 1] - starts[clause];
      if (size > buffer.length) {
        buffer = new int[size];
      }
      System.arraycopy(literals, starts[clause], buffer, 0, size);
      consumer.accept(buffer, size);
    }
  }

  /** Returns the first clause that the model falsifies, or nothing if it satisfies the formula. */
  public OptionalInt firstFalsified(Model model) {
    for (int clause = 0; clause < clauses; clause++) {
      int at = starts[clause];
      int end = starts[clause + 1];
      while (at < end && !model.satisfies(literals[at])) {
        at++;
      }
      if (at == end) {
        return OptionalInt.of(clause);
      }
    }
    return OptionalInt.empty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Formula that
        && variables == that.variables
        && Arrays.equals(starts, 0, clauses + 1, that.starts, 0, that.clauses + 1)
        && Arrays.equals(literals, 0, literals(), that.literals, 0, that.literals());
  }

  @Override
  public int hashCode() {
    int hash = 31 * variables + clauses;
    for (int at = 0; at < literals(); at++) {
      hash = 31 * hash + literals[at];
    }
    return hash;
  }

  @Override
  public String toString() {
    return "Formula[" + variables + " variables, " + clauses + " clauses]";
  }

  /** Collects clauses. It stays usable after {@link #build}, which takes constant time. */
  public static final class Builder {
    private int[] literals = new int[64];
    private int[] starts = new int[16];
    private int clauses;
    private int declaredVariables;
    private int maxUsedVariable;

    private Builder() {}

    /** Declares the variables 1 to {@code count}, whether or not a clause names them. */
    public Builder declareVariables(int count) {
      if (count < 0 || count > MAX_VARIABLE) {
        throw new IllegalArgumentException(
            "a formula has 0 to " + MAX_VARIABLE + " variables, not " + count);
      }
      declaredVariables = Math.max(declaredVariables, count);
      return this;
    }

    /** Adds a clause. */
    public Builder add(int... clause) {
      return add(clause, clause.length);
    }

    /** Adds the clause made of the first {@code size} literals of {@code buffer}. */
    public Builder add(int[] buffer, int size) {
      Objects.checkFromToIndex(0, size, buffer.length);
      int start = starts[clauses];
      literals = withRoom(literals, (long) start + size);
      starts = withRoom(starts, clauses + 2L);
      int max = maxUsedVariable;
      for (int i = 0; i < size; i++) {
        max = Math.max(max, Literals.variableOf(buffer[i]));
        literals[start + i] = buffer[i];
      }
      maxUsedVariable = max;
      starts[++clauses] = start + size;
      return this;
    }

    /** Adds the clauses and the declared variables of a formula. */
    public Builder addAll(Formula formula) {
      formula.forEach(this::add);
      return declareVariables(formula.variables());
    }

    /** Returns the formula of the clauses added so far. */
    public Formula build() {
      return new Formula(this);
    }

    private static int[] withRoom(int[] array, long needed) {
      if (needed <= array.length) {
        return array;
      }
      if (needed > MAX_LITERALS) {
        throw new IllegalArgumentException(
            "a formula holds at most " + MAX_LITERALS + " literals and as many clauses");
      }
      return Arrays.copyOf(array, (int) Math.min(MAX_LITERALS, needed + needed / 2));
    }
  }
}

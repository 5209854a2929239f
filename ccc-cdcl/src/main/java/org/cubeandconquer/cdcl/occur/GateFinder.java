package org.cubeandconquer.cdcl.occur;

import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Marks;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * Recognises the usual encodings of gates among the clauses of one variable (Ostrowski, Grégoire,
 * Mazure and Saïs, 2002; Eén and Biere, 2005).
 */
public final class GateFinder {
  private final ClauseArena arena;
  private final Marks marks;
  private final Meter meter;
  private final Occurrences occurrences;
  private final int maxPaired;
  private final IntList implied = new IntList();
  private final IntList inputs = new IntList();

  /** Pairs of a signature and a clause whose variables have been tried as a table's. */
  private final IntList tried = new IntList();

  /** Pairs of a condition and the literal that the output equals under it. */
  private final IntList branches = new IntList();

  /** Pairing is quadratic: a variable in more than {@code maxPaired} clauses gets only ANDs. */
  public GateFinder(
      ClauseArena arena, Marks marks, Meter meter, Occurrences occurrences, int maxPaired) {
    this.maxPaired = maxPaired;
    this.arena = arena;
    this.marks = marks;
    this.meter = meter;
    this.occurrences = occurrences;
  }

  /** Hands over the gates that define a variable. Returns false if the consumer had enough. */
  public boolean find(int var, Gates.Consumer consumer) {
    int output = 2 * var;
    int clauses = occurrences.purge(output) + occurrences.purge(output ^ 1);
    meter.work += 4 + 4L * clauses;
    tried.clear();
    branches.clear();
    return findAnds(output, consumer)
        && findAnds(output ^ 1, consumer)
        && (clauses > maxPaired
            || (findTables(output, consumer)
                && findTables(output ^ 1, consumer)
                && findChoices(output, consumer)));
  }

  private boolean findAnds(int output, Gates.Consumer consumer) {
    implied.clear();
    for (int i = 0; i < occurrences.size(output ^ 1); i++) {
      int ref = occurrences.ref(output ^ 1, i);
      if (arena.size(ref) == 2) {
        implied.add(arena.lit(ref, 0) ^ arena.lit(ref, 1) ^ output ^ 1);
      }
    }
    marks.set(implied, true);
    boolean more = true;
    for (int i = 0; more && !implied.isEmpty() && i < occurrences.size(output); i++) {
      if (collectInputs(occurrences.ref(output, i), output)) {
        more = consumer.accept(Gates.AND, output, inputs);
      }
      meter.work += inputs.size >> 1;
    }
    marks.set(implied, false);
    return more;
  }

  private boolean collectInputs(int ref, int output) {
    inputs.clear();
    for (int i = 0, size = arena.size(ref); i < size; i++) {
      int lit = arena.lit(ref, i);
      if (marks.has(lit ^ 1)) {
        inputs.add(lit ^ 1);
      } else if (lit != output) {
        return false;
      }
    }
    return true;
  }

  /** Finds any function, XOR among them, that has a clause with all its inputs. */
  private boolean findTables(int lit, Gates.Consumer consumer) {
    int output = lit & ~1;
    for (int i = 0; i < occurrences.size(lit) && !meter.interruptedAfter(tried.size >> 4); i++) {
      int ref = occurrences.ref(lit, i);
      int signature = occurrences.signature(lit, i);
      if (arena.size(ref) < 3
          || arena.size(ref) > Gates.MAX_TABLE_INPUTS + 1
          || wasTried(signature, ref)) {
        continue;
      }
      tried.add(signature);
      tried.add(ref);
      arena.copy(ref, inputs);
      inputs.swap(inputs.indexOf(lit), inputs.size - 1);
      inputs.pop();
      int trueRows = rowsThatForce(output, signature);
      int falseRows = rowsThatForce(output ^ 1, signature);
      if ((trueRows | falseRows) != Gates.ALL_ROWS) {
        if (inputs.size == 2) {
          noteBranches(trueRows, falseRows);
        }
      } else if (!consumer.accept(trueRows, output, inputs)) {
        return false;
      }
    }
    return true;
  }

  /** Signatures collide, and one gate that is missed keeps all behind it from merging. */
  private boolean wasTried(int signature, int ref) {
    for (int i = 0; i < tried.size; i += 2) {
      if (tried.get(i) == signature && haveSameVariables(tried.get(i + 1), ref)) {
        return true;
      }
    }
    return false;
  }

  private boolean haveSameVariables(int first, int second) {
    int shared = 0;
    for (int i = 0; i < arena.size(first); i++) {
      for (int j = 0; j < arena.size(second); j++) {
        shared += arena.lit(first, i) >> 1 == arena.lit(second, j) >> 1 ? 1 : 0;
      }
    }
    return shared == arena.size(first) && shared == arena.size(second);
  }

  /** Returns the values of the inputs under which one clause makes a literal true. */
  private int rowsThatForce(int lit, int signature) {
    int rows = 0;
    meter.work += 2 + (occurrences.size(lit) >> 2);
    for (int i = 0, size = occurrences.size(lit); i < size; i++) {
      if ((occurrences.signature(lit, i) & ~signature) == 0) {
        rows |= rowsThatFalsify(occurrences.ref(lit, i), lit);
      }
    }
    return rows;
  }

  private int rowsThatFalsify(int ref, int except) {
    meter.work += arena.size(ref);
    int rows = Gates.ALL_ROWS;
    for (int i = 0, size = arena.size(ref); i < size && rows != 0; i++) {
      int lit = arena.lit(ref, i);
      rows &= lit == except ? rows : rowsWhere(lit ^ 1);
    }
    return rows;
  }

  /** Returns the rows in which a literal is true; none if its variable is not an input. */
  private int rowsWhere(int lit) {
    for (int i = 0; i < inputs.size; i++) {
      if (inputs.get(i) >> 1 == lit >> 1) {
        return Gates.column(i) ^ (inputs.get(i) == lit ? 0 : Gates.ALL_ROWS);
      }
    }
    return 0;
  }

  private void noteBranches(int trueRows, int falseRows) {
    for (int choice = 0; choice < 8 && trueRows != 0 && falseRows != 0; choice++) {
      int condition = inputs.get(choice >> 2) ^ (choice & 1);
      int value = inputs.get(1 - (choice >> 2)) ^ (choice >> 1 & 1);
      int agreeing = (rowsWhere(value) & trueRows) | (rowsWhere(value ^ 1) & falseRows);
      if ((rowsWhere(condition) & ~agreeing) == 0) {
        branches.add(condition);
        branches.add(value);
      }
    }
  }

  private boolean findChoices(int output, Gates.Consumer consumer) {
    for (int i = 0; i < branches.size && !meter.interruptedAfter(i >> 3); i += 2) {
      for (int j = 0; j < i; j += 2) {
        if (branches.get(i) == (branches.get(j) ^ 1)
            && branches.get(i + 1) != (branches.get(j + 1) ^ 1)) {
          meter.work += 4;
          inputs.setTo(branches.get(i), branches.get(i + 1)).add(branches.get(j + 1));
          if (!consumer.accept(Gates.IF_THEN_ELSE, output, inputs)) {
            return false;
          }
        }
      }
    }
    return true;
  }
}

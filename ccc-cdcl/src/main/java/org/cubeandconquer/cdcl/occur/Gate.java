package org.cubeandconquer.cdcl.occur;

import org.cubeandconquer.cdcl.util.IntList;

/** The kinds of function by which clauses can define a literal. */
public enum Gate {
  AND,
  XOR,
  /** Its inputs are the condition, the value if that is true, and the value if not. */
  IF_THEN_ELSE;

  /** Takes the gates that were found. */
  public interface Consumer {
    /** Takes a gate whose inputs are valid only in this call, and returns whether to look on. */
    boolean accept(Gate gate, int output, IntList inputs);
  }
}

package org.cubeandconquer.cdcl.occur;

import org.cubeandconquer.cdcl.util.IntList;

/**
 * How a gate's function is written: as {@link #AND}, of any number of inputs, or as a truth table
 * of up to four. Bit i of a row's number is the value of input i.
 */
public final class Gates {
  public static final int AND = -1;
  public static final int MAX_TABLE_INPUTS = 4;
  public static final int ALL_ROWS = 0xffff;

  /** The table of: if input 0, then input 1, else input 2. */
  static final int IF_THEN_ELSE = 0xd8d8;

  private static final int[] COLUMNS = {0xaaaa, 0xcccc, 0xf0f0, 0xff00};

  private Gates() {}

  /** Returns the rows in which an input is true. */
  public static int column(int input) {
    return COLUMNS[input];
  }

  /** Takes the gates that were found. */
  public interface Consumer {
    /** Takes a gate whose inputs are valid only in this call, and returns whether to look on. */
    boolean accept(int function, int output, IntList inputs);
  }
}

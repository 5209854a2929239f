package org.cubeandconquer.proof.read;

import java.io.IOException;
import java.util.Arrays;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;

/** A cursor over the steps of a proof. A last step that was cut short is left out. */
public abstract sealed class ProofReader permits BinaryReader, TextReader {
  private int[] literals = new int[64];
  private int size;
  private boolean deletion;
  private long position;

  ProofReader() {}

  /** Starts to read a proof of either encoding. */
  public static ProofReader open(ProofSource proof) throws IOException {
    ByteSource source = proof.bytes();
    OtherProofs.refuse(source.start());
    return source.isBinary() ? new BinaryReader(source) : new TextReader(source);
  }

  /**
   * Moves to the next step, and returns whether there is one.
   *
   * @throws InputException if the bytes are not DRAT
   */
  public abstract boolean next() throws IOException;

  /** Puts a {@link #position} into words. */
  public abstract String describe(long position);

  /** Returns whether the step deletes its clause rather than adds it. */
  public boolean deletion() {
    return deletion;
  }

  /** Returns the step's DIMACS literals, in a buffer that is reused. */
  public int[] literals() {
    return literals;
  }

  /** Returns the number of the step's literals. */
  public int size() {
    return size;
  }

  /** Returns where the step starts: its line or its byte offset. */
  public long position() {
    return position;
  }

  final void begin(boolean deletion, long position) {
    this.deletion = deletion;
    this.position = position;
    size = 0;
  }

  final void append(long variable, boolean negative) throws InputException {
    if (variable == 0 || variable > Integer.MAX_VALUE) {
      throw malformed("has a variable outside 1 to " + Integer.MAX_VALUE);
    }
    if (size == literals.length) {
      if (size > Formula.MAX_VARIABLE) {
        throw malformed("has more than " + size + " literals");
      }
      literals = Arrays.copyOf(literals, 2 * size);
    }
    literals[size++] = (int) (negative ? -variable : variable);
  }

  private InputException malformed(String fault) {
    return new InputException(
        "the step at " + describe(position) + " " + fault + ": the proof is damaged or not DRAT");
  }

  /** Names a byte in a way that is safe to print. */
  static String quote(int b) {
    return b > ' ' && b <= '~' ? "'" + (char) b + "'" : String.format("byte 0x%02x", b);
  }
}

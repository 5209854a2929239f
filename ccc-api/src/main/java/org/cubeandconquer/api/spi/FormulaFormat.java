package org.cubeandconquer.api.spi;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.BitSet;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.InputException;

/** A file format for clauses, cubes or both. Files are streamed, never held as text. */
public interface FormulaFormat extends Provider {
  /**
   * Reads a file to its end, and leaves the stream open.
   *
   * @param force whether to accept, with a warning, a file that may have been cut short
   * @throws InputException if the file is malformed, ambiguous or of another format
   */
  void read(InputStream in, boolean force, Listener listener, Context context) throws IOException;

  /**
   * Starts a file.
   *
   * @param variables the number of variables, for a format whose header has it
   * @param clauses the number of clauses that will follow, likewise
   */
  Writer write(OutputStream out, int variables, long clauses, Context context) throws IOException;

  /** Receives a file's content in the file's order. */
  interface Listener {
    /** Takes a clause, in a buffer that is valid only in this call. */
    void clause(int[] literals, int size);

    /** Takes a cube, which is asked of the clauses before it. */
    void cube(Cube cube);

    /** Hears the number of variables that a header declares. */
    default void variables(int count) {}

    /** Hears, once, which variables tell models apart: bit {@code v} for variable v. */
    default void projection(BitSet variables) {}

    /**
     * Hears that the file can be solved but not counted, as when it has weights. The reason is one
     * line.
     */
    default void uncountable(String reason) {}

    /** Hears of something odd that has one sensible reading. The message is one line. */
    default void warning(String message) {}
  }

  /** Writes one file. A format throws {@link UnsupportedOperationException} for what it lacks. */
  interface Writer {
    /** Writes the clause made of the first {@code size} literals. */
    void clause(int[] literals, int size) throws IOException;

    /** Writes a cube. */
    void cube(Cube cube) throws IOException;

    /** Writes out all that is buffered, and leaves the stream open. */
    void finish() throws IOException;
  }
}

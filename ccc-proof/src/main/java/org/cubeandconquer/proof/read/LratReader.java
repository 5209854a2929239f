package org.cubeandconquer.proof.read;

import java.io.IOException;
import java.util.Arrays;
import org.cubeandconquer.api.InputException;

/** A cursor over the steps of an LRAT proof, binary or text. A last step cut short is left out. */
public final class LratReader {
  private static final long END = Long.MIN_VALUE;
  private static final long LARGEST = 1L << 58;

  private final ByteSource source;
  private final boolean binary;
  private int current = ' ';
  private long[] numbers = new long[64];
  private int size;
  private int literals;
  private long id;
  private boolean deletion;

  /**
   * A lemma with its id and its DIMACS literals, or the deletion of the clauses that the hints
   * name.
   *
   * @param hints ids, negated for the candidates of a RAT lemma
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Step(long id, boolean deletion, int[] literals, long[] hints) {
    boolean hasPositiveIds() {
      return deletion ? Arrays.stream(hints).allMatch(hint -> hint > 0) : id > 0;
    }
  }

  /** Starts to read a proof of either encoding. */
  public LratReader(ProofSource proof) throws InputException {
    source = proof.bytes();
    OtherProofs.refuse(source.start());
    // A line of text starts with its id.
    binary = source.start().startsWith("a") || source.start().startsWith("d");
  }

  /**
   * Moves to the next step, and returns whether there is one.
   *
   * @throws InputException if the bytes are not LRAT
   */
  public boolean next() throws IOException {
    size = 0;
    if (!(binary ? beginBinary() : beginText()) || (!deletion && !readList())) {
      return false;
    }
    literals = size;
    for (int i = 0; i < literals; i++) {
      if (Math.abs(numbers[i]) > Integer.MAX_VALUE) {
        throw damaged();
      }
    }
    return readList();
  }

  /** Returns the step that it has moved to. */
  public Step step() {
    int[] dimacs = new int[literals];
    Arrays.setAll(dimacs, i -> (int) numbers[i]);
    return new Step(id, deletion, dimacs, Arrays.copyOfRange(numbers, literals, size));
  }

  private boolean beginBinary() throws IOException {
    int kind = source.read();
    if (kind != 'a' && kind != 'd' && kind != ByteSource.END) {
      throw damaged();
    }
    deletion = kind == 'd';
    id = deletion ? id : readBinary();
    return kind != ByteSource.END && id != END;
  }

  private boolean beginText() throws IOException {
    id = readText();
    skipBlanks();
    deletion = current == 'd';
    current = deletion ? ' ' : current;
    return id != END;
  }

  private boolean readList() throws IOException {
    while (true) {
      long number = binary ? readBinary() : readText();
      if (number == 0 || number == END) {
        return number == 0;
      } else if (size == numbers.length) {
        numbers = Arrays.copyOf(numbers, 2 * size);
      }
      numbers[size++] = number;
    }
  }

  private long readBinary() throws IOException {
    long code = 0;
    for (int shift = 0; shift < 63; shift += 7) {
      int b = source.read();
      if (b == ByteSource.END) {
        return END;
      }
      code |= (b & 0x7fL) << shift;
      if (b < 0x80) {
        return (code & 1) == 0 ? code >> 1 : -(code >> 1);
      }
    }
    throw damaged();
  }

  private long readText() throws IOException {
    skipBlanks();
    boolean negative = current == '-';
    current = negative ? source.read() : current;
    if (current == ByteSource.END) {
      return END;
    }
    long number = 0;
    do {
      if (current < '0' || current > '9' || number > LARGEST) {
        throw damaged();
      }
      number = 10 * number + (current - '0');
      current = source.read();
    } while (current != ByteSource.END && !TextReader.isSpace(current));
    return negative ? -number : number;
  }

  private void skipBlanks() throws IOException {
    boolean comment = false;
    while (TextReader.isSpace(current) || current == 'c' || (comment && current >= 0)) {
      comment = (comment || current == 'c') && !TextReader.endsLine(current);
      current = source.read();
    }
  }

  private InputException damaged() {
    return new InputException("byte offset " + source.offset() + ": the LRAT proof is damaged");
  }
}

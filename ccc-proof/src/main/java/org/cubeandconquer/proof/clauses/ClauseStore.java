package org.cubeandconquer.proof.clauses;

import java.util.Arrays;
import org.cubeandconquer.api.InputException;

/**
 * Every clause of the formula and the proof, in pages, so that gigabytes grow without being copied.
 * A later clause has a larger ref.
 */
public final class ClauseStore {
  /** The ref of no clause. */
  public static final int NONE = 0;

  /** The flag of a clause that is not in the formula at the current step. */
  public static final int DEAD = 1;

  /** The flag of a clause that a later step needs. */
  public static final int CORE = 2;

  // The header, with the fields that propagation reads next to the lits.
  private static final int POSITION_HIGH = 0;
  private static final int POSITION_LOW = 1;
  private static final int NUMBER = 2;
  private static final int PIVOT = 3;
  static final int SEARCH = 4;
  static final int SIZE = 5;
  static final int LITS = 6;

  // Clauses start at even offsets, so that 31 bits address 16 GiB.
  private static final int OFFSET_BITS = 15;
  private static final int PAGE_INTS = 2 << OFFSET_BITS;
  private static final int MAX_PAGES = 1 << (31 - OFFSET_BITS);
  private static final int FLAG_BYTES_PER_PAGE = 1 << (OFFSET_BITS - 2);

  private int[][] pages = {new int[PAGE_INTS]};
  // Two bits for each ref. Apart from the clauses, they mostly stay in the cache.
  private byte[] flags = new byte[FLAG_BYTES_PER_PAGE];
  private int last;
  private int used = 2;

  /**
   * Stores a clause and returns its ref.
   *
   * @param number its number among the formula's clauses or among the lemmas, from 1
   * @param position where the proof has it
   * @throws InputException if the store is full
   */
  public int add(LiteralSet clause, int number, long position) throws InputException {
    int length = (LITS + clause.size() + 1) & ~1;
    if (used + length > PAGE_INTS) {
      addPage(Math.max(length, PAGE_INTS));
    }
    int[] page = pages[last];
    int at = used;
    used += length;
    page[at + POSITION_HIGH] = (int) (position >>> 32);
    page[at + POSITION_LOW] = (int) position;
    page[at + NUMBER] = number;
    page[at + PIVOT] = clause.size() == 0 ? 0 : clause.get(0);
    page[at + SEARCH] = 2;
    page[at + SIZE] = clause.size();
    for (int i = 0; i < clause.size(); i++) {
      page[at + LITS + i] = clause.get(i);
    }
    return last << OFFSET_BITS | at >> 1;
  }

  /** Returns a store with the same refs that changes apart from this one. */
  public ClauseStore copy() {
    ClauseStore copy = new ClauseStore();
    copy.pages = Arrays.stream(pages, 0, last + 1).map(int[]::clone).toArray(int[][]::new);
    copy.flags = flags.clone();
    copy.last = last;
    copy.used = used;
    return copy;
  }

  /** Returns a bound on the refs. */
  public int refs() {
    return last << OFFSET_BITS | ((1 << OFFSET_BITS) - 1);
  }

  /** Returns about how much memory it takes. */
  public long bytes() {
    return (last + 1L) * PAGE_INTS * Integer.BYTES;
  }

  /** Returns the number of a clause's lits. */
  public int size(int ref) {
    return field(ref, SIZE);
  }

  /** Returns one of a clause's lits. Propagation reorders them, and watches the first two. */
  public int lit(int ref, int index) {
    return field(ref, LITS + index);
  }

  /** Returns the lit that came first when the clause was added. */
  public int pivot(int ref) {
    return field(ref, PIVOT);
  }

  /** Returns a copy of a clause's lits that starts with its pivot. */
  public int[] litsFromPivot(int ref) {
    int first = offset(ref) + LITS;
    int[] lits = Arrays.copyOfRange(page(ref), first, first + size(ref));
    for (int i = 1; i < lits.length; i++) {
      if (lits[i] == pivot(ref)) {
        lits[i] = lits[0];
        lits[0] = pivot(ref);
      }
    }
    return lits;
  }

  /** Returns the number that a clause was last given. */
  public int number(int ref) {
    return field(ref, NUMBER);
  }

  /** Gives a clause another number. */
  public void renumber(int ref, int number) {
    page(ref)[offset(ref) + NUMBER] = number;
  }

  /** Returns where the proof has a lemma. */
  public long position(int ref) {
    return (long) field(ref, POSITION_HIGH) << 32
        | Integer.toUnsignedLong(field(ref, POSITION_LOW));
  }

  /** Returns whether a clause has any of these flags. */
  public boolean is(int ref, int any) {
    return (flags[ref >>> 2] & (any << flagShift(ref))) != 0;
  }

  /** Sets a flag. */
  public void set(int ref, int flag) {
    flags[ref >>> 2] |= (byte) (flag << flagShift(ref));
  }

  /** Clears a flag. */
  public void clear(int ref, int flag) {
    flags[ref >>> 2] &= (byte) ~(flag << flagShift(ref));
  }

  int[] page(int ref) {
    return pages[ref >>> OFFSET_BITS];
  }

  static int offset(int ref) {
    return (ref << 1) & (PAGE_INTS - 1);
  }

  private static int flagShift(int ref) {
    return 2 * (ref & 3);
  }

  private int field(int ref, int index) {
    return page(ref)[offset(ref) + index];
  }

  private void addPage(int length) throws InputException {
    if (++last == MAX_PAGES) {
      throw new InputException(
          "the lemmas take more than the 16 GiB that the checker can address:"
              + " use a checker that works from disk");
    }
    if (last == pages.length) {
      pages = Arrays.copyOf(pages, 2 * last);
      flags = Arrays.copyOf(flags, pages.length * FLAG_BYTES_PER_PAGE);
    }
    pages[last] = new int[length];
    used = 0;
  }
}

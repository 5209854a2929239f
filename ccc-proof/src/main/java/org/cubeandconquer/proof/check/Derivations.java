package org.cubeandconquer.proof.check;

/**
 * How each needed clause follows from earlier ones. The backward pass pushes all of it in reverse,
 * so that it pops in the order of an LRAT proof: a conclusion, its hints, and {@link #END}.
 *
 * <p>A conclusion or a hint is a ref, or a negated lit for the unit clause of a lit on the trail.
 * {@link #CANDIDATE} and a ref precede the hints for one resolvent of a RAT lemma.
 */
final class Derivations {
  /** Ends the hints of one derivation, and its last uses. */
  static final int END = Integer.MIN_VALUE;

  /** Announces a clause that is resolved with the lemma. */
  static final int CANDIDATE = Integer.MIN_VALUE + 1;

  /** The conclusion of the last derivation. */
  static final int EMPTY_CLAUSE = 0;

  final IntStack hints = new IntStack();

  /** For each derivation, the clauses that no later one uses. */
  final IntStack lastUses = new IntStack();

  private boolean recording;

  Derivations(boolean recording) {
    this.recording = recording;
  }

  boolean isRecording() {
    return recording;
  }

  void stopRecording() {
    recording = false;
  }

  void begin() {
    push(END);
    lastUse(END);
  }

  void push(int entry) {
    if (recording) {
      hints.push(entry);
    }
  }

  void lastUse(int ref) {
    if (recording) {
      lastUses.push(ref);
    }
  }
}

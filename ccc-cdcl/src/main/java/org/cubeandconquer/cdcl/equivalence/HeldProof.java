package org.cubeandconquer.cdcl.equivalence;

import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.cdcl.state.Proof;
import org.cubeandconquer.cdcl.util.IntList;

/** Holds a local solver's proof back until it turns out to have proved something. */
final class HeldProof implements ProofLog {
  private final Proof proof;

  /** Each lemma after its size, in the large solver's literals. */
  private final IntList lemmas = new IntList();

  private int published;

  HeldProof(Proof proof) {
    this.proof = proof;
  }

  /** Returns the number by which the local solver knows a literal of the large one. */
  static int dimacsOf(int lit) {
    return (lit & 1) == 0 ? (lit >> 1) + 1 : -(lit >> 1) - 1;
  }

  static int litOf(int dimacs) {
    return (Math.abs(dimacs) - 1) << 1 | dimacs >>> 31;
  }

  @Override
  public boolean enabled() {
    return proof.enabled();
  }

  @Override
  public void add(int[] literals, int size) {
    lemmas.add(size);
    for (int i = 0; i < size; i++) {
      lemmas.add(litOf(literals[i]));
    }
  }

  /** All lemmas go together, in {@link #withdraw}. */
  @Override
  public void delete(int[] literals, int size) {}

  @Override
  public void publish() {
    for (; published < lemmas.size; published += lemmas.get(published) + 1) {
      proof.add(lemmas.data, published + 1, lemmas.get(published));
    }
  }

  /** Forgets the lemmas, and deletes from the proof those that got there, except units. */
  void withdraw() {
    for (int at = 0; at < published; at += lemmas.get(at) + 1) {
      if (lemmas.get(at) > 1) {
        proof.delete(lemmas.data, at + 1, lemmas.get(at));
      }
    }
    lemmas.clear();
    published = 0;
  }
}

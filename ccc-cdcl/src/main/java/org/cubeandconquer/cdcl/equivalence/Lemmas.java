package org.cubeandconquer.cdcl.equivalence;

import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.cdcl.state.Proof;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.util.IntList;

/** Holds a local solver's proof back until it turns out to have proved something. */
final class Lemmas implements ProofLog {
  private final Proof proof;
  private final ProofLog log;

  /** Each lemma after its size, in the user's numbers. */
  private final IntList lemmas = new IntList();

  private final IntList lemma = new IntList();
  private int published;

  Lemmas(State state) {
    proof = state.proof;
    log = state.context.proof();
  }

  @Override
  public boolean enabled() {
    return log.enabled();
  }

  @Override
  public void add(int[] literals, int size) {
    lemmas.add(size);
    lemmas.addAll(literals, 0, size);
  }

  /** All lemmas go together, in {@link #withdraw}. */
  @Override
  public void delete(int[] literals, int size) {}

  @Override
  public void publish() {
    for (; published < lemmas.size; published += lemma.size + 1) {
      load(published);
      log.add(lemma.data, lemma.size);
    }
  }

  /** Forgets the lemmas, and deletes from the proof those that got there, except units. */
  void withdraw() {
    for (int at = 0; at < published; at += lemma.size + 1) {
      load(at);
      if (lemma.size > 1) {
        proof.deleteDimacs(lemma.data, lemma.size);
      }
    }
    lemmas.clear();
    published = 0;
  }

  private void load(int at) {
    lemma.clear();
    lemma.addAll(lemmas.data, at + 1, lemmas.get(at));
  }
}

package org.cubeandconquer.engine.job.certificate;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import org.cubeandconquer.api.Cube;
import org.cubeandconquer.engine.job.store.Dimacs;
import org.cubeandconquer.engine.job.store.Entry;
import org.cubeandconquer.engine.job.store.Stored;
import org.jspecify.annotations.Nullable;

/** A manifest's line on one piece. The sizes of its files are not known. */
record Piece(Cube cube, Stored proof, @Nullable Stored axioms) {
  static Piece of(Cube cube, Entry.Closed closed) {
    return new Piece(cube, requireNonNull(closed.proof()), closed.axioms());
  }

  /** Reads a line, or throws an {@link IllegalArgumentException}. */
  static Piece parse(String line) {
    String[] words = line.split(" ", 6);
    boolean isDropped = words[0].equals("dropped");
    checkArgument(words.length == 6 && (isDropped || words[0].equals("piece")), "it is no piece");
    return new Piece(
        Cube.of(Dimacs.parse(words[5])),
        new Stored(words[1], isDropped ? Stored.DROPPED : 0, words[2]),
        words[3].equals("-") ? null : new Stored(words[3], 0, words[4]));
  }

  @Override
  public String toString() {
    return String.join(
        " ",
        proof.isDropped() ? "dropped" : "piece",
        proof.name(),
        proof.hash(),
        axioms == null ? "- -" : axioms.name() + " " + axioms.hash(),
        Dimacs.line(cube.toArray()));
  }
}

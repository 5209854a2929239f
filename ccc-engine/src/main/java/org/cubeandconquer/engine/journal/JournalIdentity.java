package org.cubeandconquer.engine.journal;

import com.google.common.hash.Funnels;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;

/**
 * The question that a journal belongs to.
 *
 * @param formula the hash of the clauses
 * @param cubes the hash of all given cubes, of every shard; empty if the solver makes its own
 * @param partial whether the cubes need not cover the space
 * @param shard its number from 1, or 0
 * @param shards the number of shards, or 0
 * @param theory its name and options; empty if there is none
 * @param projection the hash of the variables whose models are counted; empty if none are
 */
public record JournalIdentity(
    String formula,
    String cubes,
    boolean partial,
    int shard,
    int shards,
    String theory,
    String projection) {
  /** Returns the identity of solving a formula. */
  public static JournalIdentity of(Formula formula) {
    return new JournalIdentity(hash(out -> out.formula(formula)), "", false, 0, 0, "", "");
  }

  /** Returns the identity of the same question under a theory. */
  public JournalIdentity under(String otherTheory) {
    return new JournalIdentity(formula, cubes, partial, shard, shards, otherTheory, projection);
  }

  /** Returns the identity of counting the ways in which some variables can be set. */
  public JournalIdentity counting(BitSet variables) {
    String ofVariables = hash(out -> out.cubes(List.of(Cube.of(variables.stream().toArray()))));
    return new JournalIdentity(formula, cubes, partial, shard, shards, theory, ofVariables);
  }

  /** Returns whether it has neither a theory nor a projection. */
  boolean isPlain() {
    return theory.isEmpty() && projection.isEmpty();
  }

  /** Returns how its theory differs from another, or nothing. */
  public Optional<String> theoryDifference(String other) {
    return theory.equals(other)
        ? Optional.empty()
        : Optional.of("it was begun with " + inWords(theory) + ", not with " + inWords(other));
  }

  private static String inWords(String theory) {
    return theory.isEmpty() ? "no theory" : "the theory '" + theory + "'";
  }

  /** Returns the identity of conquering some cubes of this one's formula. */
  public JournalIdentity conquering(CubesHash given, boolean onlyThose, int number, int count) {
    return new JournalIdentity(formula, given.hex(), onlyThose, number, count, theory, projection);
  }

  /** Returns how this one differs from another, or nothing if at most the shard's number does. */
  public Optional<String> splitDifference(JournalIdentity other) {
    String difference = null;
    if (!formula.equals(other.formula)) {
      difference = "it belongs to another formula";
    } else if (!theory.equals(other.theory)) {
      return theoryDifference(other.theory);
    } else if (projection.isEmpty() != other.projection.isEmpty()) {
      difference = projection.isEmpty() ? "it was not begun by models" : "it was begun by models";
    } else if (!projection.equals(other.projection)) {
      difference =
          "it counts the models of other variables: project on those that it was begun with, which in"
              + " release 1.1.0 were all, unless --project named some";
    } else if (cubes.isEmpty() != other.cubes.isEmpty()) {
      difference =
          cubes.isEmpty()
              ? "it was begun by solve, not by conquer"
              : "it was begun by conquer, not by solve";
    } else if (!cubes.equals(other.cubes)) {
      difference = "it belongs to other cubes";
    } else if (partial != other.partial) {
      difference = partial ? "it was begun with --partial" : "it was begun without --partial";
    } else if (shards != other.shards) {
      difference = shardDifference(other);
    }
    return Optional.ofNullable(difference);
  }

  /** Returns how this one differs from another, or nothing. */
  Optional<String> difference(JournalIdentity other) {
    return splitDifference(other)
        .or(() -> shard == other.shard ? Optional.empty() : Optional.of(shardDifference(other)));
  }

  private String shardDifference(JournalIdentity other) {
    return "it belongs to " + owner() + ", not to " + other.owner();
  }

  private String owner() {
    return shards == 0 ? "all the cubes" : "shard " + shard + "/" + shards;
  }

  void write(Encoder out) throws IOException {
    out.text(formula).text(cubes).number(partial ? 1 : 0).number(shard).number(shards);
    if (!isPlain()) {
      out.text(theory).text(projection);
    }
  }

  static JournalIdentity read(Decoder in, boolean plain) throws IOException {
    return new JournalIdentity(
        in.text(),
        in.text(),
        in.count() != 0,
        in.count(),
        in.count(),
        plain ? "" : in.text(),
        plain ? "" : in.text());
  }

  static String hash(Encodable value) {
    Hasher hasher = Hashing.sha256().newHasher();
    try {
      value.writeTo(Funnels.asOutputStream(hasher));
      return hasher.hash().toString();
    } catch (IOException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}

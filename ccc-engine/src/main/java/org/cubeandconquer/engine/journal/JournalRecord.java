package org.cubeandconquer.engine.journal;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Reconstruction;
import org.cubeandconquer.engine.tree.Outline;
import org.cubeandconquer.predictor.policy.Candidate;

/** One record. It begins with its kind's number. */
public sealed interface JournalRecord {
  /**
   * The first record.
   *
   * @param proofFormat the provider that writes the proof, or empty if there is none
   * @param verifier how all that the journal records has been verified, or empty if it has not
   * @param formula in a shard, all clauses as they were given, which a merge needs; else empty
   * @param cubes in a shard, its cubes; else empty
   */
  record Opening(
      JournalIdentity identity,
      String proofFormat,
      String verifier,
      Formula formula,
      Collection<Cube> cubes)
      implements JournalRecord {
    /** Returns that of the same question under a theory. */
    public Opening under(String theory) {
      return new Opening(identity.under(theory), proofFormat, verifier, formula, cubes);
    }

    /** Returns this one for a run that is verified. */
    public Opening verifiedBy(String name) {
      return new Opening(identity, proofFormat, name, formula, cubes);
    }

    /** Returns that of a run which is no shard. */
    public static Opening of(JournalIdentity identity, String proofFormat) {
      return new Opening(identity, proofFormat, "", Formula.of(), List.of());
    }
  }

  /** The simplified formula, from which every later start goes on. */
  record Base(Formula formula, Reconstruction reconstruction) implements JournalRecord {}

  /**
   * What has changed since the last of its kind.
   *
   * @param nanos the time of each approach in all starts so far
   * @param trees by the number of their root; each takes the place of that root's earlier one
   * @param clauses learned since, each held as the cube of its literals
   * @param models how many the closed cubes have, in all starts so far
   */
  record Checkpoint(
      Map<Approach, Long> nanos,
      SortedMap<Integer, Outline> trees,
      Collection<Cube> clauses,
      BigInteger models)
      implements JournalRecord {}

  /**
   * How far a counter has come. It takes the place of the last of its kind.
   *
   * @param counter the provider's name
   * @param lowerBound on all the formula's models, whether or not their cubes are closed
   * @param saved wraps the whole array that the counter gave
   */
  record CounterProgress(String counter, BigInteger lowerBound, ByteBuffer saved)
      implements JournalRecord {}

  /** The tuner's champion. It takes the place of the last of its kind. */
  record Tuned(Candidate champion) implements JournalRecord {}

  /**
   * The answer is a model.
   *
   * @param clauses how many of the formula's clauses it was asked to satisfy
   */
  record Satisfied(Model model, int clauses) implements JournalRecord {}

  /** Says what has been verified, just before a refutation: see {@link #of}. */
  record Seal(String hash) implements JournalRecord {
    /** Returns the seal that ties an answer to the clauses and the cubes that it is about. */
    public static Seal of(Opening opening, JournalRecord answer) {
      return new Seal(
          JournalIdentity.hash(
              out -> {
                RecordCodec.encoded(opening).encode(out);
                RecordCodec.encoded(answer).encode(out);
              }));
    }
  }

  /** The answer is that the formula has no model. */
  record Refuted() implements JournalRecord {}

  /** The answer is that each cube of a shard, or of a partial list, is refuted. */
  record CubesRefuted() implements JournalRecord {}
}

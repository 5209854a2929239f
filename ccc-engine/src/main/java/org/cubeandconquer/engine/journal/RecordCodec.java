package org.cubeandconquer.engine.journal;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Reconstruction;
import org.cubeandconquer.engine.tree.Outline;
import org.cubeandconquer.predictor.policy.Candidate;

/** The bytes of each kind of record. */
final class RecordCodec {
  private static final int OPENING = 1;
  private static final int BASE = 2;
  private static final int CHECKPOINT = 3;
  private static final int SATISFIED = 4;
  private static final int REFUTED = 5;
  private static final int CUBES_REFUTED = 6;
  private static final int FULL_OPENING = 7;
  private static final int COUNTED_CHECKPOINT = 8;
  private static final int VERIFIED_OPENING = 9;
  private static final int SEAL = 10;
  private static final int COUNTER_PROGRESS = 11;
  private static final int TUNED = 12;

  private RecordCodec() {}

  static Encodable encoded(JournalRecord entry) {
    return out -> write(entry, out);
  }

  private static void write(JournalRecord entry, Encoder out) throws IOException {
    if (entry instanceof JournalRecord.Opening opening) {
      boolean verified = !opening.verifier().isEmpty();
      int unverified = opening.identity().isPlain() ? OPENING : FULL_OPENING;
      opening.identity().write(out.number(verified ? VERIFIED_OPENING : unverified));
      out.text(opening.proofFormat()).formula(opening.formula()).cubes(opening.cubes());
      if (verified) {
        out.text(opening.verifier());
      }
    } else if (entry instanceof JournalRecord.Seal seal) {
      out.number(SEAL).text(seal.hash());
    } else if (entry instanceof JournalRecord.Base base) {
      out.number(BASE).formula(base.formula()).formula(base.reconstruction().steps());
    } else if (entry instanceof JournalRecord.Checkpoint checkpoint) {
      boolean counted = checkpoint.models().signum() > 0;
      write(checkpoint, out.number(counted ? COUNTED_CHECKPOINT : CHECKPOINT));
      if (counted) {
        out.text(checkpoint.models().toString());
      }
    } else if (entry instanceof JournalRecord.CounterProgress progress) {
      out.number(COUNTER_PROGRESS)
          .text(progress.counter())
          .bytes(progress.lowerBound().toByteArray())
          .bytes(progress.saved().array());
    } else if (entry instanceof JournalRecord.Tuned tuned) {
      Candidate champion = tuned.champion();
      out.number(TUNED).text(champion.conqueror().name()).number(champion.choices().size());
      for (Map.Entry<String, String> choice : champion.choices().entrySet()) {
        out.text(choice.getKey()).text(choice.getValue());
      }
    } else if (entry instanceof JournalRecord.Satisfied satisfied) {
      long[] words = satisfied.model().trueVariables().toLongArray();
      out.number(SATISFIED)
          .number(satisfied.clauses())
          .number(satisfied.model().variables())
          .number(words.length);
      for (long word : words) {
        out.number(word);
      }
    } else {
      out.number(entry instanceof JournalRecord.Refuted ? REFUTED : CUBES_REFUTED);
    }
  }

  private static void write(JournalRecord.Checkpoint checkpoint, Encoder out) throws IOException {
    out.number(checkpoint.nanos().size());
    for (Map.Entry<Approach, Long> spent : checkpoint.nanos().entrySet()) {
      out.text(spent.getKey().name()).number(spent.getValue());
    }
    out.number(checkpoint.trees().size());
    for (Map.Entry<Integer, Outline> tree : checkpoint.trees().entrySet()) {
      out.number(tree.getKey());
      for (Outline.Step step : tree.getValue().steps()) {
        if (step instanceof Outline.Fork fork) {
          out.literal(fork.literal()).number(2L * fork.part() + (fork.discrepancy() ? 1 : 0));
        } else {
          out.number(step == Outline.Leaf.REFUTED ? 1 : 0);
        }
      }
    }
    out.cubes(checkpoint.clauses());
  }

  /** Reads a record. One that makes no sense gives an unchecked exception. */
  static JournalRecord read(Decoder in) throws IOException {
    int kind = in.count();
    return switch (kind) {
      case OPENING, FULL_OPENING -> readOpening(in, kind == OPENING);
      case VERIFIED_OPENING -> readOpening(in, true).verifiedBy(in.text());
      case SEAL -> new JournalRecord.Seal(in.text());
      case BASE -> new JournalRecord.Base(in.formula(), Reconstruction.of(in.formula()));
      case CHECKPOINT, COUNTED_CHECKPOINT -> readCheckpoint(in, kind == COUNTED_CHECKPOINT);
      case COUNTER_PROGRESS ->
          new JournalRecord.CounterProgress(
              in.text(), new BigInteger(1, in.bytes()), ByteBuffer.wrap(in.bytes()));
      case TUNED -> readTuned(in);
      case SATISFIED -> readModel(in);
      case REFUTED -> new JournalRecord.Refuted();
      case CUBES_REFUTED -> new JournalRecord.CubesRefuted();
      default -> throw new IllegalArgumentException("a record is of the unknown kind " + kind);
    };
  }

  private static JournalRecord.Opening readOpening(Decoder in, boolean plain) throws IOException {
    return new JournalRecord.Opening(
        JournalIdentity.read(in, plain), in.text(), "", in.formula(), in.cubes());
  }

  private static JournalRecord readCheckpoint(Decoder in, boolean counted) throws IOException {
    Map<Approach, Long> nanos = new EnumMap<>(Approach.class);
    for (int left = in.count(); left > 0; left--) {
      nanos.put(Approach.valueOf(in.text()), in.number());
    }
    SortedMap<Integer, Outline> trees = new TreeMap<>();
    for (int left = in.count(); left > 0; left--) {
      trees.put(in.count(), readOutline(in));
    }
    return new JournalRecord.Checkpoint(
        nanos, trees, in.cubes(), counted ? new BigInteger(in.text()) : BigInteger.ZERO);
  }

  private static JournalRecord readTuned(Decoder in) throws IOException {
    Approach conqueror = Approach.valueOf(in.text());
    Map<String, String> choices = new TreeMap<>();
    for (int left = in.count(); left > 0; left--) {
      choices.put(in.text(), in.text());
    }
    return new JournalRecord.Tuned(new Candidate(conqueror, choices));
  }

  private static Outline readOutline(Decoder in) throws IOException {
    List<Outline.Step> steps = new ArrayList<>();
    for (int owed = 1; owed > 0; owed--) {
      int code = in.count();
      if (code < 2) {
        steps.add(code == 1 ? Outline.Leaf.REFUTED : Outline.Leaf.OPEN);
      } else {
        int measures = in.count();
        steps.add(new Outline.Fork(Decoder.literalOf(code), measures >> 1, (measures & 1) != 0));
        owed += 2;
      }
    }
    return new Outline(steps);
  }

  private static JournalRecord readModel(Decoder in) throws IOException {
    int clauses = in.count();
    int variables = in.count();
    long[] words = new long[in.count()];
    for (int i = 0; i < words.length; i++) {
      words[i] = in.number();
    }
    return new JournalRecord.Satisfied(Model.of(variables, BitSet.valueOf(words)), clauses);
  }
}

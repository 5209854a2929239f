package org.cubeandconquer.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.concurrent.CompletableFuture;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.internal.HintedFormat;
import org.cubeandconquer.api.spi.ProofFormat;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;

/** The contract of a {@link ProofFormat}: every step arrives whole, and in the published order. */
public abstract class ProofFormatContract extends ProviderContract<ProofFormat> {
  /** Tests these providers or, if none is given, all that are registered. */
  protected ProofFormatContract(ProofFormat... providers) {
    super(ProofFormat.class, providers.length > 0 ? List.of(providers) : registered());
  }

  /** A format with hints takes its steps from a check, and has no logs to test. */
  private static List<ProofFormat> registered() {
    return ServiceLoader.load(ProofFormat.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(format -> !(format instanceof HintedFormat))
        .toList();
  }

  /**
   * Returns the steps of a proof as lines of textual DRAT, such as {@code d 1 -2 0}. It reads
   * binary and textual DRAT; override it for another encoding.
   */
  protected List<String> decode(byte[] proof) {
    if (proof.length == 0 || proof[proof.length - 1] != 0) {
      return new String(proof, StandardCharsets.US_ASCII).lines().toList();
    }
    List<String> steps = new ArrayList<>();
    for (int at = 0; at < proof.length; ) {
      StringBuilder step = new StringBuilder(proof[at++] == 'd' ? "d " : "");
      for (; proof[at] != 0; at++) {
        int code = proof[at] & 127;
        for (int shift = 7; proof[at] < 0; shift += 7) {
          code |= (proof[++at] & 127) << shift;
        }
        step.append(code % 2 == 0 ? code / 2 : -(code / 2)).append(' ');
      }
      at++;
      steps.add(step.append(0).toString());
    }
    return steps;
  }

  @Test
  void keepsThePublishedOrder() {
    trials(
        20,
        (provider, context, random) -> {
          Streams.Sink out = new Streams.Sink();
          ProofFormat.Writer writer = provider.write(out, context);
          List<ProofLog> logs = List.of(writer.newLog(), writer.newLog(), writer.newLog());
          List<String> steps = new ArrayList<>();
          for (int turn = 20; turn >= 0; turn--) {
            ProofLog log = logs.get(random.nextInt(logs.size()));
            steps.addAll(write(log, random.nextInt(10), random));
            if (turn > 0) {
              log.publish();
            }
          }
          writer.finish();
          assertEquals(steps, decode(out.toByteArray()), "the steps");
          assertFalse(out.closed, "it closed the stream");
        });
  }

  @Test
  void aFlushedProofCanBeCarriedOnByAnotherWriter() {
    trials(
        10,
        (provider, context, random) -> {
          Streams.Sink out = new Streams.Sink();
          List<String> steps = new ArrayList<>();
          for (int start = 0; start < 3; start++) {
            ProofFormat.Writer writer = provider.write(out, context);
            ProofLog log = writer.newLog();
            steps.addAll(write(log, 1 + random.nextInt(10), random));
            log.publish();
            writer.flush();
          }
          assertEquals(steps, decode(out.toByteArray()), "the steps");
        });
  }

  @Test
  void keepsStepsWholeAcrossThreads() {
    trials(
        1,
        (provider, context, random) -> {
          Streams.Sink out = new Streams.Sink();
          ProofFormat.Writer writer = provider.write(out, context);
          Random others = new Random(random.nextLong());
          CompletableFuture<List<String>> other =
              CompletableFuture.supplyAsync(() -> write(writer.newLog(), 20_000, others));
          List<String> steps = write(writer.newLog(), 20_000, random);
          steps.addAll(other.join());
          writer.finish();
          Collections.sort(steps);
          assertTrue(
              steps.equals(decode(out.toByteArray()).stream().sorted().toList()),
              "steps were lost or mixed");
        });
  }

  @Test
  void reportsAFailedWrite() {
    trials(
        1,
        (provider, context, random) -> {
          ProofFormat.Writer writer = provider.write(new Streams.FullDisk(), context);
          try {
            write(writer.newLog(), 10, random);
          } catch (UncheckedIOException early) {
            // A log may report the failure at once, but finish must report it too.
          }
          assertThrows(IOException.class, writer::finish, "on a full disk");
        });
  }

  private static List<String> write(ProofLog log, int count, Random random) {
    List<String> steps = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int variables = Formula.MAX_VARIABLE >> random.nextInt(26);
      int[] clause = Formulas.cube(random.nextInt(6), variables, random).toArray();
      int[] buffer = Arrays.copyOf(clause, clause.length + 1);
      if (random.nextBoolean()) {
        log.add(buffer, clause.length);
        steps.add(line(clause));
      } else {
        log.delete(buffer, clause.length);
        steps.add("d " + line(clause));
      }
    }
    return steps;
  }

  static String line(int[] clause) {
    StringBuilder line = new StringBuilder();
    for (int literal : clause) {
      line.append(literal).append(' ');
    }
    return line.append(0).toString();
  }
}

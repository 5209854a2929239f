package org.cubeandconquer.testkit.contract;

import static org.cubeandconquer.testkit.contract.Fault.assertCaught;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.Compression;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.FormulaFormat;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.api.spi.ProofFormat;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.api.spi.QueueTransport;
import org.junit.jupiter.api.Test;

class FaultyStreamsTest {
  interface Checker extends ProofChecker, Fault.Named {}

  private static final class Bounded implements QueueTransport, Fault.Named {
    @Override
    public <T> Queue<T> create(Context context) {
      return new ArrayBlockingQueue<>(1024);
    }
  }

  private static final class LastFirst implements QueueTransport, Fault.Named {
    @Override
    public <T> Queue<T> create(Context context) {
      return Collections.asLifoQueue(new ArrayDeque<>());
    }
  }

  /** It changes nothing, so it has no signature and cannot tell that a file was cut. */
  private static final class Plain implements Compression, Fault.Named {
    @Override
    public String suffix() {
      return ".plain";
    }

    @Override
    public boolean recognises(byte[] start) {
      return true;
    }

    @Override
    public InputStream decompress(InputStream in) {
      return in;
    }

    @Override
    public OutputStream compress(OutputStream out) {
      return out;
    }
  }

  /** It writes nothing, and trusts the first byte that it reads. */
  private static final class Forgetful implements FormulaFormat, FormulaFormat.Writer, Fault.Named {
    @Override
    public void read(InputStream in, boolean force, Listener listener, Context context)
        throws IOException {
      listener.variables(
          Integer.parseInt("0" + new String(in.readNBytes(1), StandardCharsets.UTF_8)));
    }

    @Override
    public Writer write(OutputStream out, int variables, long clauses, Context context) {
      return this;
    }

    @Override
    public void clause(int[] literals, int size) {}

    @Override
    public void cube(Cube cube) {}

    @Override
    public void finish() {}
  }

  /** It drops deletions, and its stream swallows failures. */
  private record Printing(PrintStream out) implements ProofFormat.Writer, ProofLog {
    @Override
    public ProofLog newLog() {
      return this;
    }

    @Override
    public void add(int[] literals, int size) {
      out.println(ProofFormatContract.line(Arrays.copyOf(literals, size)));
    }

    @Override
    public void delete(int[] literals, int size) {}

    @Override
    public void publish() {}

    @Override
    public void flush() {
      out.flush();
    }

    @Override
    public void finish() {
      out.flush();
    }
  }

  interface Encoding extends ProofFormat, Fault.Named {}

  @Test
  void aQueueThatIsBoundedOrOutOfOrder() {
    assertCaught("bounded", new QueueContract(new Bounded()) {}::holdsAnyNumberOfMessagesInOrder);
    assertCaught(
        "the next message", new QueueContract(new LastFirst()) {}::holdsAnyNumberOfMessagesInOrder);
  }

  @Test
  void aCompressionWithoutSignatureOrEnd() {
    CompressionContract contract = new CompressionContract(new Plain()) {};
    contract.restoresWhatItCompressed();
    assertCaught("claims the plain text", contract::recognisesOnlyItsOwnFiles);
    assertCaught("at an early end", contract::refusesAFileThatWasCutShort);
  }

  @Test
  void aFormatThatLosesContent() {
    FormatContract contract = new FormatContract(new Forgetful()) {};
    assertCaught("what was read", contract::readsWhatItWrote);
    assertCaught("NumberFormatException", contract::refusesDamageOnlyWithAnInputException);
    assertCaught("on a full disk", contract::reportsAFailedWrite);
  }

  @Test
  void aProofFormatThatLosesSteps() {
    Encoding provider =
        (out, context) -> new Printing(new PrintStream(out, false, StandardCharsets.UTF_8));
    ProofFormatContract contract = new ProofFormatContract(provider) {};
    assertCaught("the steps", contract::keepsThePublishedOrder);
    assertCaught("lost or mixed", contract::keepsStepsWholeAcrossThreads);
    assertCaught("on a full disk", contract::reportsAFailedWrite);
  }

  @Test
  void aCheckerThatAlwaysSaysTheSame() {
    Checker credulous =
        (formula, proof, lrat, limits, c) -> new ProofChecker.Verified(formula, Statistics.EMPTY);
    Checker sceptical = (formula, proof, lrat, limits, c) -> new ProofChecker.NotVerified("no");
    assertCaught("has a model", new CheckerContract(credulous) {}::verifiesExactlyTheRefutations);
    assertCaught("without lemmas", new CheckerContract(credulous) {}::rejectsAProofWithAGap);
    assertCaught("right proof", new CheckerContract(sceptical) {}::verifiesExactlyTheRefutations);
  }
}

package org.cubeandconquer.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.spi.Journal;
import org.cubeandconquer.api.spi.JournalProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The contract of a {@link JournalProvider}: what was written is there at the next start. */
public abstract class JournalContract extends ProviderContract<JournalProvider> {
  /** Tests these providers or, if none is given, all that are registered. */
  protected JournalContract(JournalProvider... providers) {
    super(JournalProvider.class, List.of(providers));
  }

  @Test
  void keepsRecordsAndTheFlushedProofFromStartToStart(@TempDir Path folders) {
    trials(
        5,
        (provider, context, random) -> {
          Path folder = Files.createTempDirectory(folders, "journal").resolve("new");
          List<String> records = new ArrayList<>();
          ByteArrayOutputStream proof = new ByteArrayOutputStream();
          for (int start = 0; start < 4; start++) {
            try (Journal journal = provider.open(folder, context)) {
              assertHolds(records, proof, journal);
              append(journal, records, random);
              byte[] steps = bytes(random);
              OutputStream stream = journal.proof();
              stream.write(steps);
              stream.flush();
              proof.write(steps);
              stream.write(bytes(random));
              if (random.nextInt(3) == 0) {
                byte[] only = bytes(random);
                journal.replace(List.of(out -> out.write(only)));
                records.clear();
                records.add(HexFormat.of().formatHex(only));
              }
              append(journal, records, random);
            }
          }
          try (Journal journal = provider.openToRead(folder, context)) {
            assertHolds(records, proof, journal);
          }
        });
  }

  @Test
  void refusesASecondWriterAndAJournalThatIsNotThere(@TempDir Path folders) {
    trials(
        1,
        (provider, context, random) -> {
          Path folder = Files.createTempDirectory(folders, "journal");
          assertThrows(
              InputException.class, () -> provider.openToRead(folder, context), "with none there");
          try (Journal journal = provider.open(folder, context)) {
            journal.append(out -> out.write(1));
            assertThrows(
                InputException.class, () -> provider.open(folder, context), "while it is in use");
          }
          provider.open(folder, context).close();
        });
  }

  private static void append(Journal journal, List<String> records, Random random)
      throws IOException {
    byte[] record = bytes(random);
    journal.append(out -> out.write(record));
    records.add(HexFormat.of().formatHex(record));
  }

  private static void assertHolds(
      List<String> records, ByteArrayOutputStream proof, Journal journal) throws IOException {
    List<String> found = new ArrayList<>();
    journal.read(record -> found.add(HexFormat.of().formatHex(record.readAllBytes())));
    assertTrue(records.equals(found), "the records differ");
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    journal.copyProof(copy);
    assertArrayEquals(proof.toByteArray(), copy.toByteArray(), "the proof");
  }

  private static byte[] bytes(Random random) {
    byte[] bytes = new byte[random.nextInt(2 << random.nextInt(18))];
    random.nextBytes(bytes);
    return bytes;
  }
}

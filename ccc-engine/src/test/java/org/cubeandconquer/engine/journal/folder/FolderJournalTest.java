package org.cubeandconquer.engine.journal.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Journal;
import org.cubeandconquer.testkit.contract.JournalContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderJournalTest extends JournalContract {
  private static final List<String> RECORDS = List.of("first", "second", "third", "fourth");

  @TempDir Path folder;

  /** The size of the file after each record. */
  private final List<Long> ends = new ArrayList<>();

  private Journal open() throws IOException {
    return new FolderJournalProvider().open(folder, Context.DEFAULT);
  }

  private Path records() {
    return folder.resolve(RecordFile.NAME);
  }

  private Path proof() {
    return folder.resolve(ProofFile.NAME);
  }

  private void fill() throws IOException {
    try (Journal journal = open()) {
      for (String record : RECORDS) {
        journal.append(out -> out.write(record.getBytes(StandardCharsets.UTF_8)));
        ends.add(Files.size(records()));
        journal.proof().write('a');
        journal.proof().flush();
      }
    }
  }

  private static List<String> read(Journal journal) throws IOException {
    List<String> found = new ArrayList<>();
    journal.read(record -> found.add(new String(record.readAllBytes(), StandardCharsets.UTF_8)));
    return found;
  }

  private Map<Path, String> snapshot() throws IOException {
    Map<Path, String> files = new HashMap<>();
    try (Stream<Path> all = Files.list(folder)) {
      for (Path file : all.toList()) {
        files.put(file, HexFormat.of().formatHex(Files.readAllBytes(file)));
      }
    }
    return files;
  }

  private void assertRefused(String cause) throws IOException {
    Map<Path, String> before = snapshot();
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> {
              try (Journal journal = open()) {
                journal.proof();
              }
            });
    assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
    assertEquals(before, snapshot());
  }

  @Test
  void aFileSystemWithoutLocksIsNamed() throws IOException {
    FileChannel channel = mock(FileChannel.class);
    when(channel.tryLock()).thenThrow(new IOException("Function not implemented"));
    String message = assertThrows(InputException.class, () -> ProofFile.lock(channel)).getMessage();
    assertTrue(message.contains("gives no locks (Function not implemented)"), message);
  }

  @Test
  void aCutAtAnyByteLosesOnlyWhatFollowsIt() throws IOException {
    fill();
    byte[] whole = Files.readAllBytes(records());
    for (int length = whole.length; length >= 0; length--) {
      Files.write(records(), Arrays.copyOf(whole, length));
      Files.writeString(proof(), "aaaa");
      int cut = length;
      int kept = (int) ends.stream().filter(end -> end <= cut).count();
      if (kept == 0) {
        assertRefused("damaged");
        continue;
      }
      try (Journal journal = open()) {
        assertEquals(RECORDS.subList(0, kept), read(journal));
        journal.proof();
        journal.append(out -> out.write('x'));
      }
      assertEquals(kept - 1, Files.size(proof()));
      try (Journal journal = open()) {
        assertEquals(kept + 1, read(journal).size());
      }
    }
  }

  @Test
  void aChangedByteIsDamageUnlessItIsInTheLastRecord() throws IOException {
    fill();
    byte[] whole = Files.readAllBytes(records());
    for (int place = 0; place < whole.length; place++) {
      byte[] changed = whole.clone();
      changed[place] ^= (byte) 0x81;
      Files.write(records(), changed);
      if (place < ends.get(2)) {
        assertRefused(place > 12 && place < 16 ? "version" : "damaged");
      } else {
        try (Journal journal = open()) {
          assertEquals(RECORDS.subList(0, 3), read(journal));
        }
      }
    }
  }

  @Test
  void zeroesThatAPowerCutLeavesAtTheEndAreDropped() throws IOException {
    fill();
    Files.write(records(), new byte[5000], StandardOpenOption.APPEND);
    try (Journal journal = open()) {
      assertEquals(RECORDS, read(journal));
    }
  }

  @Test
  void aProofThatIsChangedShortOrMissingIsDamage() throws IOException {
    fill();
    Files.writeString(proof(), "abaa");
    assertRefused("ccc.proof has changed");
    Files.writeString(proof(), "aa");
    assertRefused("ccc.proof is cut short");
    Files.delete(proof());
    assertRefused("ccc.proof is missing");
  }

  @Test
  void aProofWithoutRecordsIsNotWrittenOver() throws IOException {
    fill();
    Files.delete(records());
    assertRefused("ccc.journal is missing");
  }

  @Test
  void aRewriteThatFailsLeavesTheRecords() throws IOException {
    fill();
    Map<Path, String> before = snapshot();
    try (Journal journal = open()) {
      assertThrows(
          IOException.class,
          () ->
              journal.replace(
                  List.of(
                      out -> {
                        throw new IOException("full");
                      })));
    }
    assertEquals(before, snapshot());
  }

  @Test
  void anInterruptedThreadStillSavesItsWork() throws IOException {
    Thread.currentThread().interrupt();
    fill();
    assertTrue(Thread.interrupted());
    try (Journal journal = open()) {
      assertEquals(RECORDS, read(journal));
    }
  }
}

package org.cubeandconquer.proof.pieces;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cubeandconquer.proof.limit.Meter;
import org.cubeandconquer.proof.write.NumberWriter;

/** The temporary folder of one piece, which stays only if the piece is refused. */
public final class PieceFolder {
  private final Path folder;

  private PieceFolder(Path folder) {
    this.folder = folder;
  }

  /** Makes an empty one. Java itself ignores TMPDIR, by which a cluster names a job's own disk. */
  public static PieceFolder create() throws IOException {
    String parent = System.getProperty("java.io.tmpdir");
    String ofUser = System.getenv().getOrDefault("TMPDIR", "");
    Path temporary = Path.of(parent.equals("/tmp") && !ofUser.isEmpty() ? ofUser : parent);
    return new PieceFolder(Files.createTempDirectory(temporary, "ccc-piece-").toAbsolutePath());
  }

  Path formula() {
    return folder.resolve("piece.cnf");
  }

  /** Returns the file of a proof, by its extension. */
  public Path proof(String extension) {
    return folder.resolve("piece." + extension);
  }

  Path output() {
    return folder.resolve("output");
  }

  /** Writes the piece's clauses as DIMACS. */
  public void writeFormula(List<int[]> clauses, Meter meter) throws IOException {
    try (NumberWriter file = NumberWriter.to(formula(), meter)) {
      file.text("p cnf ").number(maxVariable(clauses)).endLineWith(clauses.size());
      for (int[] clause : clauses) {
        file.all(clause).endLine();
      }
    }
  }

  static int maxVariable(List<int[]> clauses) {
    int most = 0;
    for (int[] clause : clauses) {
      for (int literal : clause) {
        most = Math.max(most, Math.abs(literal));
      }
    }
    return most;
  }

  /** Returns the end of a message about a refusal. */
  public String whereKept() {
    return "; the piece and its proof are kept in " + folder;
  }

  /** Deletes it, with all that a checker has left there. */
  public void delete() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(path);
      }
    }
  }
}

package org.cubeandconquer.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.hash.Hashing;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** {@code ccc check} and {@code check.sh} must agree on whole and on damaged certificates. */
@DisabledOnOs(OS.WINDOWS)
class CertificateTest extends InFolder {
  private StandIns checkers;
  private Path formula;
  private Path certificate;

  private interface Damage {
    void apply() throws IOException;
  }

  @BeforeEach
  void startCheckers() throws Exception {
    checkers = new StandIns(file("bin"));
  }

  @AfterEach
  void stopCheckers() throws IOException {
    checkers.close();
  }

  /** Runs a job on one task, and makes it the one that is checked. */
  private void certify(String name, Formula clauses, Object... flags) throws IOException {
    formula = write(name + ".cnf", dimacs(clauses));
    certificate = file(name).resolve("certificate");
    List<Object> words = new ArrayList<>(List.of("job", "plan", formula, "-o", file(name)));
    words.addAll(List.of("--tasks", 1, "--threads", 1, "--certificate"));
    words.addAll(List.of(flags));
    Run planned = Run.of(words.toArray()).unknown();
    assertEquals(1, planned.lines("c certificate: about ").size(), planned.out());
    Run.of("job", "work", file(name), "--task", 1, "--threads", 1).unknown();
  }

  /** Its symmetry is broken by SR steps, and it has several pieces. */
  private void certifyWaerden() throws IOException {
    certify("job", Formulas.waerden(35, 4, 4), "--cubes", write("cubes", "a 1 35 0\na -1 0\n"));
  }

  private Run script(Object... more) throws Exception {
    List<String> words = new ArrayList<>(Run.texts("sh", certificate.resolve("check.sh"), formula));
    words.addAll(Run.texts(more));
    ProcessBuilder command = new ProcessBuilder(words);
    command.environment().merge("PATH", checkers.path(), (old, own) -> own + ":" + old);
    return Run.finish(command.start());
  }

  private void assertVerified() throws Exception {
    Run.of("check", formula, certificate.getParent()).says("VERIFIED", 0);
    script().says("VERIFIED", 0);
  }

  /** Asserts that both checks fail and have some words, and mends the certificate. */
  private void assertRefused(String words, Damage damage) throws Exception {
    Map<Path, byte[]> whole = new HashMap<>();
    for (Path file : files(certificate)) {
      whole.put(file, Files.readAllBytes(file));
    }
    damage.apply();
    for (Run check : List.of(Run.of("check", formula, certificate), script())) {
      assertTrue(check.says("NOT VERIFIED", 1).out().contains(words), check + " lacks " + words);
    }
    for (Map.Entry<Path, byte[]> file : whole.entrySet()) {
      Files.write(file.getKey(), file.getValue());
    }
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }

  /** Returns the pieces, the largest first. */
  private List<Path> pieces() throws IOException {
    return files(certificate.resolve("pieces")).stream()
        .sorted(Comparator.comparingLong(piece -> -piece.toFile().length()))
        .toList();
  }

  private void editManifest(UnaryOperator<String> edit) throws IOException {
    Path manifest = certificate.resolve("manifest");
    String before = Files.readString(manifest);
    assertNotEquals(before, edit.apply(before));
    Files.writeString(manifest, edit.apply(before));
  }

  /** Replaces a file, and its hash in the manifest too. */
  private void forge(Path file, byte[] bytes) throws IOException {
    Files.write(file, bytes);
    String name = file.getFileName() + " ";
    editManifest(text -> text.replaceFirst(Pattern.quote(name) + "\\w+", name + hash(bytes)));
  }

  private static String hash(byte[] bytes) {
    return Hashing.sha256().hashBytes(bytes).toString();
  }

  private static byte[] packed(byte[] plain) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(plain);
    }
    return bytes.toByteArray();
  }

  private static byte[] unpacked(Path file) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return in.readAllBytes();
    }
  }

  private static byte[] half(byte[] bytes) {
    return Arrays.copyOf(bytes, bytes.length / 2);
  }

  @Test
  void aPieceThatIsMissingSwappedCutOrForeignIsNamed() throws Exception {
    certify("other", Formulas.waerden(46, 3, 7));
    byte[] foreign = Files.readAllBytes(pieces().get(0));
    certifyWaerden();
    assertVerified();
    Path piece = pieces().get(0);
    String name = piece.getFileName().toString();
    byte[] own = Files.readAllBytes(piece);
    assertRefused(name + " is missing", () -> Files.delete(piece));
    for (byte[] wrong : List.of(Files.readAllBytes(pieces().get(1)), half(own), foreign)) {
      assertRefused(name + " is not the file", () -> Files.write(piece, wrong));
      assertRefused(name, () -> forge(piece, wrong));
    }
    assertRefused(name + " does not refute", () -> forge(piece, packed(half(unpacked(piece)))));
    assertRefused(name + " does not refute", () -> forge(piece, packed(new byte[0])));
  }

  @Test
  void theManifestIsTrustedForNothing() throws Exception {
    certifyWaerden();
    String name = pieces().get(0).getFileName().toString();
    String line = "(?m)^(piece \\S*" + name + " \\S+) - - (.*)$";
    assertRefused("do not cover", () -> editManifest(text -> text.replaceFirst(line + "\n", "")));
    assertRefused(
        "do not cover", () -> editManifest(text -> text.replaceAll("(?m)^piece.*\n", "")));
    assertRefused(name, () -> editManifest(text -> text.replaceFirst(line, "$1 - - 0")));
    assertRefused("damaged", () -> editManifest(text -> text.replaceFirst(line, "$1 - - 0 $2")));
    assertRefused(
        "only its hash", () -> editManifest(text -> text.replaceFirst("piece", "dropped")));
    assertRefused(
        "axioms", () -> editManifest(text -> text.replaceFirst(line, "$1 1-1/a.gz 0 $2")));
    assertRefused("no manifest", () -> Files.delete(certificate.resolve("manifest")));
  }

  @Test
  void theStepsMustLeadFromThisFormulaToTheSimplifiedOne() throws Exception {
    certifyWaerden();
    Path simplified = certificate.resolve("simplified.cnf");
    Path steps = certificate.resolve("steps.sr.gz");
    byte[] contradiction = "p cnf 35 2\n1 0\n-1 0\n".getBytes(US_ASCII);
    assertRefused("simplified.cnf is not", () -> Files.write(simplified, contradiction));
    assertRefused("does not lead", () -> forge(simplified, contradiction));
    assertRefused(
        "does not lead",
        () -> {
          forge(simplified, contradiction);
          forge(steps, packed("1 0\n-1 0\n".getBytes(US_ASCII)));
        });
    formula = write("satisfiable.cnf", dimacs(SATISFIABLE));
    assertRefused("the certificate is", () -> {});
    String clauses = dimacs(SATISFIABLE).replaceFirst(".*\n", "");
    String claim = "formula " + hash(clauses.getBytes(US_ASCII));
    assertRefused(
        "does not lead", () -> editManifest(text -> text.replaceFirst("formula .*", claim)));
  }

  @Test
  void symmetryIsBrokenAndTheFormulaMayBeSpelledAnyhow() throws Exception {
    certify("job", Formulas.waerden(35, 4, 4));
    assertTrue(new String(unpacked(certificate.resolve("steps.sr.gz")), US_ASCII).length() > 0);
    String text = "c a comment\r\n" + Files.readString(formula).replace(" 0\n", "\t\r\n 0 \r\n");
    formula = Files.write(file("spelled.gz"), packed(text.getBytes(US_ASCII)));
    assertVerified();
  }

  /** Read loosely, either would be the formula of this certificate, and have no model. */
  @Test
  void theScriptRefusesAFileThatIsCutOrNoDimacs() throws Exception {
    certify("job", Formula.of(new int[] {1}, new int[0]));
    formula = write("cubes.cnf", "p cnf 1 2\n1 0\na\n");
    assertTrue(script().says("NOT VERIFIED", 1).out().contains("cannot be read"));
    byte[] whole = packed("p cnf 1 2\n1 0\n0\n".getBytes(US_ASCII));
    formula = Files.write(file("cut.gz"), Arrays.copyOf(whole, whole.length - 1));
    assertTrue(script().says("NOT VERIFIED", 1).out().contains("cannot be read"));
  }

  @Test
  void howeverEasyAFormulaIsItHasACertificate() throws Exception {
    certify("pigeons", Formulas.pigeonhole(7));
    assertVerified();
    certify("units", Formula.of(new int[] {1, 1}, new int[] {2, -2}, new int[] {-1}));
    assertVerified();
    certify(
        "plain",
        Formula.of(new int[] {1, 1}, new int[] {2, -2}, new int[] {-1}),
        "--simplifier",
        "none");
    assertVerified();
    certify("empty", Formula.of(new int[] {1}, new int[0]));
    assertVerified();
  }

  @Test
  void axiomsAreTakenForGrantedOnlyIfTheUserSaysSo() throws Exception {
    certify("job", Formula.of(new int[] {1, 2}, new int[] {-1, 3}), "--models");
    assertRefused("rests on axioms", () -> {});
    Path axioms = certificate.resolve("axioms");
    Run.of("check", formula, certificate, "--theory-clauses", axioms).says("VERIFIED", 0);
    script(axioms).says("VERIFIED", 0);
    Path manifest = certificate.resolve("manifest");
    String whole = Files.readString(manifest);
    editManifest(text -> text.replaceFirst(" (\\S+\\.cnf\\.gz)", " ../axioms/$1"));
    Run.of("check", formula, certificate, "--theory-clauses", axioms).says("NOT VERIFIED", 1);
    assertTrue(script(axioms).says("NOT VERIFIED", 1).out().contains("lies outside"));
    Files.writeString(manifest, whole);
    forge(certificate.resolve("steps.sr.gz"), packed("1 2 3 0\n".getBytes(US_ASCII)));
    Run.of("check", formula, certificate, "--theory-clauses", axioms).says("NOT VERIFIED", 1);
    script(axioms).says("NOT VERIFIED", 1);
  }

  @Test
  void aLostPieceIsMadeAgainAlone() throws Exception {
    certifyWaerden();
    List<Path> pieces = pieces();
    Files.delete(pieces.get(0));
    assertTrue(Run.of("job", "status", file("job")).unknown().err().contains("1 closed cube"));
    Run.of("job", "plan", file("job")).unknown();
    Run.of("job", "work", file("job"), "--task", 1).unknown();
    assertVerified();
    String manifest = Files.readString(certificate.resolve("manifest"));
    pieces.stream()
        .skip(1)
        .forEach(kept -> assertTrue(manifest.contains(kept.getFileName().toString())));
  }

  @Test
  void aShardChecksItsOwnPiecesAndVerifiesNothingAlone() throws Exception {
    certifyWaerden();
    String outside = checkers.path() + "/cake_lpr {formula} {proof}";
    Run.of("check", formula, certificate, "--verify-with", outside, "--threads", 1)
        .says("VERIFIED", 0);
    Files.delete(pieces().get(0));
    List<Integer> statuses = new ArrayList<>();
    for (String shard : List.of("1/2", "2/2")) {
      Run run = Run.of("check", formula, certificate, "--shard", shard);
      statuses.add(run.says(run.status() == 0 ? "UNKNOWN" : "NOT VERIFIED", run.status()).status());
    }
    assertEquals(Set.of(0, 1), Set.copyOf(statuses));
  }

  @Test
  void aPieceThatWasCheckedAtOnceLeavesOnlyItsHash() throws Exception {
    certify(
        "job",
        Formulas.waerden(35, 4, 4),
        "--verify-with",
        checkers.path() + "/cake_lpr {formula} {proof}");
    assertTrue(Run.of("job", "status", file("job")).unsatisfiable().out().contains("not kept"));
    assertFalse(Files.exists(certificate.resolve("pieces")));
    assertRefused("only its hash", () -> {});
    editManifest(text -> text.replaceAll("(?m)^(dropped .* - -) .*$", "$1 1 0"));
    assertTrue(Run.of("check", formula, certificate).out().contains("do not cover"));
  }
}

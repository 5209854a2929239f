package org.cubeandconquer.engine.job.certificate;

import com.google.common.base.Strings;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.internal.CertifyingChecker;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.engine.job.store.Dimacs;
import org.cubeandconquer.engine.job.store.Folder;
import org.cubeandconquer.engine.job.store.Stored;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.Threads;
import org.jspecify.annotations.Nullable;

/**
 * Checks a certificate as its script does, with our own checker and on all threads. It builds each
 * formula itself, so the manifest is trusted for nothing: its hashes only say which file is wrong.
 */
public final class CertificateCheck {
  private static final int FAULTS_NAMED = 20;

  /**
   * What is to be checked, and how.
   *
   * @param shard from 1: it checks the pieces that fall to it when they are dealt out in turn
   * @param verifyWith a checker that must accept each piece and the cover too, or empty
   * @param axioms the folder of the clauses that are taken for granted; null if none may be
   */
  public record Wish(int shard, int shards, List<String> verifyWith, @Nullable Path axioms) {}

  /** Why a part of the certificate fails. */
  private static final class Fault extends Exception {
    private static final long serialVersionUID = 1;

    Fault(String why) {
      super(why);
    }
  }

  private final Run run;
  private final Path folder;
  private final Wish wish;
  private final Part<ProofChecker> checker;
  private final List<String> faults = new ArrayList<>();

  /** The negation of each piece's cube. */
  private final Formula.Builder cover = Formula.builder();

  private final AtomicLong checked = new AtomicLong();
  private final AtomicLong axioms = new AtomicLong();
  private long pieces;
  private long dropped;
  private long failures;
  private boolean hasSteps;

  public CertificateCheck(Run run, Path folder, Wish wish) {
    this.run = run;
    this.folder = folder;
    this.wish = wish;
    checker = run.recipe().storage().checker();
  }

  /** Returns the faults: none if all that was asked has been checked. */
  public List<String> faultsFor(Formula formula) throws IOException {
    Path file = folder.resolve(Certificate.MANIFEST);
    try (BufferedReader manifest = Folder.reader(Files.newInputStream(file))) {
      check(formula, manifest);
    } catch (NoSuchFileException e) {
      fail("there is no manifest, so the job is not closed or its certificate is not whole");
    } catch (Fault fault) {
      fail(String.valueOf(fault.getMessage()));
    }
    // It throws what a thread has thrown.
    run.result();
    if (run.isOver()) {
      return List.of("a limit has stopped the check");
    } else if (failures > FAULTS_NAMED) {
      faults.add((failures - FAULTS_NAMED) + " more pieces fail");
    } else if (failures == 0 && dropped > 0) {
      faults.add(
          "all that was kept holds, but a piece that was checked when it was made has left only its"
              + " hash, which proves nothing; "
              + dropped
              + " of "
              + pieces
              + " are such");
    }
    return faults;
  }

  public long pieces() {
    return checked.get();
  }

  public long axioms() {
    return axioms.get();
  }

  private void check(Formula formula, BufferedReader manifest) throws IOException, Fault {
    require(Certificate.HEADER.equals(manifest.readLine()), "the manifest is of another version");
    field(manifest, "job");
    require(
        field(manifest, "formula").equals(Dimacs.hash(formula)),
        "the certificate is of another formula");
    Path steps = file(field(manifest, "steps"));
    Formula simplified = read(file(field(manifest, "simplified")), false);
    Path proofOfCover = file(field(manifest, "cover"));
    try (InputStream in = Folder.unpacked(steps)) {
      hasSteps = in.read() >= 0;
    }
    if (wish.shard == 1) {
      checkSteps(formula, steps, simplified);
    }
    Threads.run(run, run.resources().threads(), thread -> checkPieces(simplified, manifest));
    if (failures == 0 && !run.isOver()) {
      try (InputStream in = new FileInputStream(proofOfCover.toFile())) {
        refute(cover.build(), in, "the pieces do not cover the space, by " + shown(proofOfCover));
      }
    }
  }

  private static String field(BufferedReader manifest, String name) throws IOException, Fault {
    String line = Strings.nullToEmpty(manifest.readLine());
    require(line.startsWith(name + " "), "the manifest lacks its line '" + name + "'");
    return line.substring(name.length() + 1);
  }

  private Path file(String nameAndHash) throws IOException, Fault {
    try {
      String[] words = (nameAndHash + " ").split(" ", 3);
      return intact(folder, new Stored(words[0], 0, words[1]));
    } catch (IllegalArgumentException e) {
      throw new Fault("the manifest is damaged: " + e.getMessage());
    }
  }

  private Path intact(Path parent, Stored stored) throws IOException, Fault {
    Path file = parent.resolve(stored.name());
    require(Files.isRegularFile(file), shown(file) + " is missing");
    require(
        Certificate.hash(file).equals(stored.hash()),
        shown(file) + " is not the file that the manifest names");
    return file;
  }

  private Formula read(Path file, boolean packed) throws Fault {
    try (BufferedReader in =
        Folder.reader(packed ? Folder.unpacked(file) : new FileInputStream(file.toFile()))) {
      return Dimacs.read(in);
    } catch (IOException | IllegalArgumentException e) {
      throw new Fault(shown(file) + " cannot be read: " + e.getMessage());
    }
  }

  private void checkSteps(Formula formula, Path steps, Formula simplified) throws Fault {
    try (InputStream in = Folder.unpacked(steps)) {
      require(
          CertifyingChecker.of(checker.provider())
              .checkSteps(formula, in, simplified, run.limits(), checker.context()),
          shown(steps) + " does not lead to the simplified formula");
    } catch (IOException e) {
      throw new Fault(shown(steps) + " cannot be read: " + e.getMessage());
    }
  }

  private void checkPieces(Formula simplified, BufferedReader manifest) {
    for (Piece piece = next(manifest); piece != null; piece = next(manifest)) {
      try {
        check(piece, simplified);
        checked.incrementAndGet();
      } catch (Fault fault) {
        fail(String.valueOf(fault.getMessage()));
      } catch (IOException e) {
        fail("pieces/" + piece.proof().name() + " cannot be read: " + e.getMessage());
      }
    }
  }

  /** Returns this shard's next piece, or null. */
  private synchronized @Nullable Piece next(BufferedReader manifest) {
    try {
      for (String line = manifest.readLine();
          line != null && !run.isOver();
          line = manifest.readLine()) {
        Piece piece = Piece.parse(line);
        cover.add(piece.cube().negation());
        boolean isOwn = pieces++ % wish.shards == wish.shard - 1;
        if (piece.proof().isDropped()) {
          dropped++;
        } else if (isOwn) {
          return piece;
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      fail("the manifest is damaged at piece " + (pieces + 1) + ": " + e.getMessage());
    }
    return null;
  }

  private void check(Piece piece, Formula simplified) throws IOException, Fault {
    Path proof = intact(folder.resolve("pieces"), piece.proof());
    Formula given = Formula.of();
    if (piece.axioms() != null) {
      if (wish.axioms == null) {
        throw new Fault(
            shown(proof)
                + " rests on axioms; to take them for granted, give --theory-clauses "
                + folder.resolve("axioms"));
      }
      // A step that keeps only satisfiability may lose every model that the axioms allow.
      require(!hasSteps, shown(proof) + " rests on axioms, which the steps know nothing of");
      given = read(intact(wish.axioms, piece.axioms()), true);
      axioms.addAndGet(given.clauses());
    }
    try (InputStream in = Folder.unpacked(proof)) {
      Formula formula = PieceChecks.formula(simplified, piece.cube(), given);
      refute(formula, in, shown(proof) + " does not refute its cube");
    }
  }

  private void refute(Formula formula, InputStream proof, String failure)
      throws IOException, Fault {
    try {
      if (wish.verifyWith.isEmpty()) {
        require(
            checker.provider().check(formula, proof, null, run.limits(), checker.context()),
            failure);
      } else {
        require(
            PieceChecks.isAccepted(checker, wish.verifyWith, formula, proof, run.limits()),
            failure);
      }
    } catch (SolverException | InputException e) {
      throw new Fault(failure + ": " + e.getMessage());
    }
  }

  private String shown(Path file) {
    return (file.startsWith(folder) ? folder.relativize(file) : file).toString();
  }

  private static void require(ProofChecker.Verdict verdict, String failure) throws Fault {
    if (verdict instanceof ProofChecker.NotVerified refusal) {
      throw new Fault(failure + ": " + refusal.explanation());
    }
  }

  private static void require(boolean holds, String failure) throws Fault {
    if (!holds) {
      throw new Fault(failure);
    }
  }

  private synchronized void fail(String fault) {
    if (failures++ < FAULTS_NAMED) {
      faults.add(fault);
    }
  }
}

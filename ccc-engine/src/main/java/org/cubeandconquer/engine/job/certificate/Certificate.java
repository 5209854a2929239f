package org.cubeandconquer.engine.job.certificate;

import static java.util.Objects.requireNonNull;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.engine.job.store.Dimacs;
import org.cubeandconquer.engine.job.store.Entries;
import org.cubeandconquer.engine.job.store.Fold;
import org.cubeandconquer.engine.job.store.Folder;
import org.cubeandconquer.engine.job.store.JobFolder;
import org.cubeandconquer.engine.job.store.Rounds;
import org.cubeandconquer.engine.job.store.Standing;
import org.cubeandconquer.engine.job.store.Stored;

/** Writes the parts of a certificate that are no pieces. */
public final class Certificate {
  static final String MANIFEST = "manifest";
  static final String HEADER = "ccc-certificate 1";
  static final String STEPS = "steps.sr.gz";
  static final String SIMPLIFIED = "simplified.cnf";

  private final JobFolder job;

  public Certificate(JobFolder job) {
    this.job = job;
  }

  /** Writes what a plan knows: the simplified formula, the packed steps to it, and the script. */
  public void begin(Formula simplified, Folder.Draft steps, String script) throws IOException {
    Folder folder = job.folder();
    folder.publish(steps.file(), job.certificate().resolve(STEPS));
    folder.write(
        job.certificate().resolve(SIMPLIFIED), Folder.text(out -> Dimacs.write(simplified, out)));
    folder.write(job.certificate().resolve("check.sh"), Folder.text(out -> out.write(script)));
  }

  public boolean hasManifest() {
    return Files.exists(job.certificate().resolve(MANIFEST));
  }

  /**
   * Writes the cover's proof and then the manifest, if the job is closed. Several processes may do
   * so at once, and choose different pieces: a manifest names its own cover.
   *
   * @return whether the job is closed
   */
  public boolean finish(Consumer<String> warnings) throws IOException {
    Standing tree;
    try (Entries all = new Rounds(job).everything(warnings)) {
      tree = Fold.of(Cube.EMPTY, all.iterator(), Standing::isClosed);
    }
    if (tree.isClosed()) {
      Folder.Content proof = Folder.text(out -> new Cover(tree, out).write());
      Stored cover = job.folder().store(job.certificate(), "cover-%s.lrat", Cube.EMPTY, proof);
      job.folder()
          .write(job.certificate().resolve(MANIFEST), Folder.text(out -> list(tree, cover, out)));
    }
    return tree.isClosed();
  }

  private void list(Standing tree, Stored cover, Writer out) throws IOException {
    out.write(HEADER + "\njob " + job.id() + "\nformula " + job.question().formula() + "\n");
    out.write("steps " + STEPS + " " + hash(job.certificate().resolve(STEPS)) + "\n");
    out.write(
        "simplified " + SIMPLIFIED + " " + hash(job.certificate().resolve(SIMPLIFIED)) + "\n");
    out.write("cover " + cover.name() + " " + cover.hash() + "\n");
    tree.forEachLeaf(
        Cube.EMPTY,
        (cube, leaf) -> out.write(Piece.of(cube, requireNonNull(leaf.closed())) + "\n"));
  }

  static String hash(Path file) throws IOException {
    return com.google.common.io.Files.asByteSource(file.toFile()).hash(Hashing.sha256()).toString();
  }
}

package org.cubeandconquer.engine.job.task;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.engine.job.certificate.PieceChecks;
import org.cubeandconquer.engine.job.store.Dimacs;
import org.cubeandconquer.engine.job.store.Entry;
import org.cubeandconquer.engine.job.store.Folder;
import org.cubeandconquer.engine.job.store.JobFolder;
import org.cubeandconquer.engine.job.store.Question;
import org.cubeandconquer.engine.job.store.Round;
import org.cubeandconquer.engine.job.store.Stored;
import org.cubeandconquer.engine.run.Run;
import org.jspecify.annotations.Nullable;

/** Writes the files that go with a task's closed cubes. Any thread may call it. */
final class Attachments {
  private final JobFolder job;
  private final Run run;
  private final Formula formula;
  private final List<String> verifyWith;
  private final String names;
  private final BitSet projection;

  Attachments(JobFolder job, Run run, Formula formula, Round round, int task) {
    this.job = job;
    this.run = run;
    this.formula = formula;
    verifyWith = round.verifyWith();
    names = round.number() + "-" + task + "/%s";
    projection = job.question().projection(formula);
  }

  /** Returns the variables that tell models apart. */
  BitSet projection() {
    return projection;
  }

  /** Writes a piece, and returns null if the run was stopped before that had been checked. */
  Entry.@Nullable Closed ofPiece(PieceSearch.Leaf leaf) throws IOException {
    Folder folder = job.folder();
    Cube cube = leaf.cube();
    Formula.Builder used = Formula.builder();
    Stored proof;
    try (Folder.Draft draft =
        folder.draft(Folder.packed(out -> used.addAll(leaf.writeProof(out))))) {
      String pattern = names + ".lrat.gz";
      if (verifyWith.isEmpty()) {
        proof = folder.keep(draft, job.pieces(), pattern, cube);
      } else if (isAccepted(PieceChecks.formula(formula, cube, used.build()), draft.file())) {
        proof = new Stored(Folder.name(draft, pattern, cube), Stored.DROPPED, draft.hash());
      } else {
        return null;
      }
    }
    Formula axioms = used.build();
    if (axioms.clauses() > 0 && run.recipe().takesAnyModel()) {
      throw new SolverException("a part of the solver has used a clause without a proof");
    }
    Folder.Content dimacs = Folder.packed(Folder.text(out -> Dimacs.write(axioms, out)));
    List<Model> models = leaf.models();
    return new Entry.Closed(
        BigInteger.valueOf(models.size()),
        proof,
        axioms.clauses() == 0 ? null : folder.store(job.axioms(), names + ".cnf.gz", cube, dimacs),
        job.question().goal() == Question.Goal.LIST ? list(cube, models) : null);
  }

  private @Nullable Stored list(Cube cube, List<Model> models) throws IOException {
    return list(
        cube,
        each -> {
          models.forEach(each);
          return true;
        });
  }

  private boolean isAccepted(Formula piece, Path proof) throws IOException {
    try (InputStream in = Folder.unpacked(proof)) {
      return PieceChecks.isAccepted(
          run.recipe().storage().checker(), verifyWith, piece, in, run.limitsOfChecks());
    }
  }

  /**
   * Writes a cube's models, and returns null if there are none or some are missing.
   *
   * @param source hands them over, and says whether those were all
   */
  @Nullable Stored list(Cube cube, Predicate<Consumer<Model>> source) throws IOException {
    AtomicBoolean any = new AtomicBoolean();
    Folder.Text lines =
        out -> {
          boolean all =
              source.test(
                  model -> {
                    any.set(true);
                    write(model, out);
                  });
          any.set(all && any.get());
        };
    try (Folder.Draft draft = job.folder().draft(job.own(lines))) {
      return any.get() ? job.folder().keep(draft, job.lists(), names + ".gz", cube) : null;
    }
  }

  private void write(Model model, Writer out) {
    try {
      int[] shown = projection.stream().map(each -> model.satisfies(each) ? each : -each).toArray();
      out.write(Dimacs.line(shown) + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

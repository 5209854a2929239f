package org.cubeandconquer.engine.job.store;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.hash.Hashing;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Reconstruction;
import org.cubeandconquer.engine.run.RunTheory;
import org.cubeandconquer.engine.solvers.AnswerChecks;
import org.jspecify.annotations.Nullable;

/** The files of one job. {@code docs/job-format.md} describes them. */
public final class JobFolder {
  private static final String MAGIC = "ccc-job ";
  private static final int VERSION = 1;
  private static final String DESCRIPTION = "ccc.job";

  /** It marks a folder whose first plan is not over, and whose files may therefore be replaced. */
  private static final String UNFINISHED = "ccc.planning";

  private static final List<String> PLANNED =
      List.of("formulas", "rounds", "answers", "certificate", "plugins", "slurm.sh", "tmp");

  private final Folder folder;
  private final Question question;
  private final String description;
  private final String id;

  /** The formulas that a job keeps. */
  public enum Kept {
    /** The user's. */
    ORIGINAL,
    /** The one that is searched, and that all cubes and pieces are about. */
    SIMPLIFIED,
    /** The steps back from that one's model. */
    RECONSTRUCTION,
    /** The clauses that a journal's search had learned. */
    LEARNED
  }

  /** Makes something of a file's text, and throws an {@link IllegalArgumentException} if odd. */
  interface Parser<T> {
    T parse(BufferedReader in) throws IOException;
  }

  private JobFolder(Folder folder, Question question, String description) {
    this.folder = folder;
    this.question = question;
    this.description = description;
    id = Hashing.sha256().hashString(description, UTF_8).toString();
  }

  public static boolean holdsAJob(Path path) {
    return Files.isRegularFile(path.resolve(DESCRIPTION));
  }

  /** Makes or clears the folder of a first plan, or refuses one that holds anything else. */
  public static void claim(Folder folder) throws IOException {
    if (Files.isRegularFile(folder.path())) {
      throw new InputException("it is a file; name a folder");
    }
    Files.createDirectories(folder.path());
    if (Files.exists(folder.resolve(UNFINISHED))) {
      for (String name : PLANNED) {
        Folder.delete(folder.resolve(name));
      }
    } else if (Folder.list(folder.path(), ".*").isEmpty()) {
      folder.disk().create(folder.resolve(UNFINISHED)).close();
    } else {
      throw new InputException("it holds other files; name a new or an empty folder");
    }
  }

  /** Returns a job in a folder that was claimed. Nobody else sees it until {@link #commit}. */
  public static JobFolder begin(Folder folder, Question question, Formula simplified) {
    Fields fields = question.fields().add("simplified", Dimacs.hash(simplified));
    return new JobFolder(folder, question, fields.toString());
  }

  public void commit() throws IOException {
    Path draft = folder.resolve(UNFINISHED);
    folder.write(draft, Folder.text(out -> out.write(header() + "\n" + description)));
    folder.publish(draft, folder.resolve(DESCRIPTION));
  }

  public static JobFolder open(Folder folder) throws IOException {
    if (!holdsAJob(folder.path())) {
      throw new InputException(
          Files.exists(folder.resolve(UNFINISHED))
              ? "its plan was not finished; run 'ccc job plan' on its formula again"
              : "there is no job; make one with 'ccc job plan FILE -o JOB'");
    }
    try (BufferedReader in = Folder.reader(Files.newInputStream(folder.resolve(DESCRIPTION)))) {
      String header = Strings.nullToEmpty(in.readLine());
      if (header.startsWith(MAGIC) && !header.startsWith(MAGIC + VERSION + " ")) {
        throw new InputException("it is of a later version; use the release that planned it");
      }
      Fields fields = Fields.read(in);
      JobFolder job = new JobFolder(folder, Question.of(fields), fields.toString());
      checkArgument(header.equals(job.header()), "its hash is wrong");
      return job;
    } catch (IllegalArgumentException e) {
      throw new InputException(DESCRIPTION + " is damaged (" + e.getMessage() + ")", e);
    }
  }

  public Folder folder() {
    return folder;
  }

  public Question question() {
    return question;
  }

  public String id() {
    return id;
  }

  public Path certificate() {
    return folder.resolve("certificate");
  }

  public Path pieces() {
    return certificate().resolve("pieces");
  }

  public Path axioms() {
    return certificate().resolve("axioms");
  }

  public Path lists() {
    return folder.resolve("models");
  }

  private String header() {
    return MAGIC + VERSION + " " + id + " " + question.formula();
  }

  /** Returns a packed file whose first line names the job and its formula. */
  public Folder.Content own(Folder.Text text) {
    return Folder.packed(
        Folder.text(
            out -> {
              out.write(header() + "\n");
              text.writeTo(out);
            }));
  }

  /** Opens such a file after its first line. */
  BufferedReader open(Path file) throws IOException {
    BufferedReader in = Folder.reader(Folder.unpacked(file));
    try {
      if (!header().equals(in.readLine())) {
        throw new InputException("it belongs to another job or version");
      }
      return in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Reads such a file to its checksum, or says why it is of no use. */
  <T> T read(Path file, Parser<T> parser) throws IOException {
    try (BufferedReader in = open(file)) {
      T value = parser.parse(in);
      in.transferTo(Writer.nullWriter());
      return value;
    } catch (EOFException e) {
      throw new InputException(shown(file) + " is cut short", e);
    } catch (IOException | IllegalArgumentException e) {
      String why = Files.exists(file) ? " cannot be used: " + e.getMessage() : " is missing";
      throw new InputException(shown(file) + why, e);
    }
  }

  private Path shown(Path file) {
    return file.startsWith(folder.path()) ? folder.path().relativize(file) : file;
  }

  public void write(Kept kept, Formula formula) throws IOException {
    folder.write(pathOf(kept), own(out -> Dimacs.write(formula, out)));
  }

  public Formula read(Kept kept) throws IOException {
    return read(pathOf(kept), Dimacs::read);
  }

  private Path pathOf(Kept kept) {
    return folder.resolve("formulas").resolve(Ascii.toLowerCase(kept.name()) + ".gz");
  }

  /** Hands over the models of a list, each as the literals of the variables that tell it apart. */
  public void readList(Stored list, Consumer<int[]> consumer) throws IOException {
    Path file = lists().resolve(list.name());
    // Nothing is handed over of a file that is damaged.
    read(file, in -> true);
    try (BufferedReader in = open(file)) {
      in.lines().map(Dimacs::parse).forEach(consumer);
    }
  }

  /** Keeps a model of the simplified formula as one of the user's, which it returns. */
  public Model keepModel(Model ofSimplified, @Nullable RunTheory theory) throws IOException {
    Reconstruction back = Reconstruction.of(read(Kept.RECONSTRUCTION));
    return keepOwnModel(back.extend(ofSimplified), theory);
  }

  /** Checks and keeps a model of the user's formula. */
  public Model keepOwnModel(Model found, @Nullable RunTheory theory) throws IOException {
    Formula original = read(Kept.ORIGINAL);
    Model model = found.resized(original.variables());
    AnswerChecks.accepted(AnswerChecks.satisfying(model, original, original.clauses()), theory);
    folder.write(
        folder.resolve("answers").resolve(Folder.uniqueName() + ".gz"),
        own(out -> out.write(Dimacs.line(model.toArray()) + "\n")));
    return model;
  }

  /** Returns a model that anyone has kept, checked against the user's clauses, or null. */
  public @Nullable Model model(Consumer<String> warnings) throws IOException {
    for (Path file : Folder.list(folder.resolve("answers"), ".*\\.gz")) {
      Formula original = read(Kept.ORIGINAL);
      try {
        return read(
            file,
            in -> {
              Model model = Model.of(Dimacs.parse(Strings.nullToEmpty(in.readLine())));
              checkArgument(original.firstFalsified(model).isEmpty(), "it is no model");
              return model.resized(original.variables());
            });
      } catch (InputException e) {
        warnings.accept(e.getMessage() + ", and is left out");
      }
    }
    return null;
  }
}

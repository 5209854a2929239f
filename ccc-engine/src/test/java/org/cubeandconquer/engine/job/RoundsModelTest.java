package org.cubeandconquer.engine.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.engine.JobFixtures;
import org.cubeandconquer.engine.job.store.Folder;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Puts random jobs through random faults. All that they say must be true, and they must end. */
@Timeout(600)
class RoundsModelTest {
  @TempDir Path temporary;

  private Scenario scenario;
  private Random random;
  private int folders;

  /** The tasks of each round, by its number less one. */
  private final class Machine {
    final Path folder;
    final List<Integer> rounds = new ArrayList<>();

    Machine() {
      folder = temporary.resolve("job-" + folders++);
    }

    Jobs job() {
      return new Jobs(folder, FaultyDisk.sound());
    }

    void note(JobPlan plan) {
      if (plan.round() > rounds.size()) {
        rounds.add(plan.tasks());
      }
    }
  }

  private interface Call {
    void on(Jobs job) throws IOException;
  }

  @Test
  void aJobSurvivesEveryFault() {
    Trials.run(
        40,
        seeded -> {
          random = seeded;
          scenario = new Scenario(random);
          Machine machine = new Machine();
          int tasks = 1 + random.nextInt(4);
          failing(machine, 60, job -> scenario.plan(job, scenario.wish, tasks));
          machine.note(scenario.plan(machine.job(), scenario.wish, tasks));
          for (int events = random.nextInt(10); events > 0; events--) {
            machine = suffer(machine);
          }
          finish(machine);
          Folder.delete(machine.folder);
        });
  }

  private Machine suffer(Machine machine) throws Exception {
    boolean wasAnswered = isAnswered(machine);
    Machine next = machine;
    int event = random.nextInt(9);
    switch (event) {
      case 0 -> next = copy(machine, new Machine());
      case 1 -> gatherFromTwo(machine);
      case 2 -> damage(machine);
      case 3 -> workTwiceAtOnce(machine);
      case 4 -> planAgain(machine);
      case 5 -> failing(machine, 30, job -> work(machine, job, Limits.NONE));
      default -> workForAWhile(machine);
    }
    assertTrue(isAnswered(next) || !wasAnswered || event == 2, "an answer was lost");
    return next;
  }

  private boolean isAnswered(Machine machine) throws IOException {
    return !(scenario.status(machine.folder).result() instanceof Result.Unknown);
  }

  /** A full disk must be reported as such, and a kill may leave drafts behind. */
  private void failing(Machine machine, int mostChanges, Call call) throws IOException {
    boolean kills = random.nextBoolean();
    FaultyDisk disk = new FaultyDisk(random.nextInt(mostChanges), kills);
    try {
      call.on(new Jobs(machine.folder, disk));
      assertFalse(disk.hasFailed(), "a failed write was not reported");
    } catch (InputException e) {
      assertTrue(e.getMessage().endsWith("No space left on device"), e::toString);
    } catch (FaultyDisk.Killed | SolverException e) {
      if (!(Throwables.getRootCause(e) instanceof FaultyDisk.Killed)) {
        throw e;
      }
      if (!Folder.list(machine.folder, ".*").isEmpty()) {
        Files.writeString(new Folder(machine.folder, disk).newDraft(), "half a file");
      }
    }
  }

  private void planAgain(Machine machine) throws IOException {
    int tasks = 1 + random.nextInt(4);
    failing(machine, 60, job -> scenario.plan(job, null, tasks));
    if (scenario.status(machine.folder).round() > machine.rounds.size()) {
      machine.rounds.add(tasks);
    }
  }

  /** Runs a task of any round, but mostly of the latest. */
  private void work(Machine machine, Jobs job, Limits limits) throws IOException {
    int round =
        machine.rounds.size() - (random.nextBoolean() ? 0 : random.nextInt(machine.rounds.size()));
    int task = 1 + random.nextInt(machine.rounds.get(round - 1));
    if (job.work(round, task, scenario.setup(), limits).isDone()) {
      Jobs.Worked again = job.work(round, task, scenario.setup(), Limits.NONE);
      assertEquals(0, again.statistics().get("cubes.conquered"), "it did its work twice");
      assertTrue(again.isDone() || again.result() instanceof Result.Satisfiable);
    }
  }

  private void workForAWhile(Machine machine) throws IOException {
    AtomicLong polls = new AtomicLong(1L << random.nextInt(14));
    work(machine, machine.job(), Limits.NONE.withCancellation(() -> polls.decrementAndGet() < 0));
  }

  private void workTwiceAtOnce(Machine machine) throws Exception {
    int task = 1 + random.nextInt(machine.rounds.get(machine.rounds.size() - 1));
    JobSetup other = scenario.setup();
    FutureTask<?> twin = new FutureTask<>(() -> machine.job().work(0, task, other, Limits.NONE));
    new Thread(twin).start();
    machine.job().work(0, task, scenario.setup(), Limits.NONE);
    scenario.status(machine.folder);
    twin.get();
  }

  /** Both machines may have made a round of the same number, with other cubes. */
  private void gatherFromTwo(Machine machine) throws IOException {
    Machine other = copy(machine, new Machine());
    for (Machine each : List.of(machine, other)) {
      if (random.nextBoolean()) {
        each.note(scenario.plan(each.job(), null));
      }
      workForAWhile(each);
      workForAWhile(each);
    }
    boolean wasAnswered = isAnswered(other);
    List<Integer> beyond = machine.rounds.stream().skip(other.rounds.size()).toList();
    copy(other, machine).rounds.addAll(beyond);
    assertTrue(isAnswered(machine) || !wasAnswered, "the other machine's answer was lost");
  }

  private static Machine copy(Machine from, Machine to) throws IOException {
    for (Path file : filesOf(from.folder)) {
      Path copy = to.folder.resolve(from.folder.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
    }
    to.rounds.clear();
    to.rounds.addAll(from.rounds);
    return to;
  }

  /** Loses or cuts a task's file, or puts one of a later version in its place. */
  private void damage(Machine machine) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String kind :
        List.of("results", "answers", "models", "certificate/pieces", "certificate/axioms")) {
      files.addAll(filesOf(machine.folder.resolve(kind)));
    }
    if (!files.isEmpty()) {
      Path file = files.get(random.nextInt(files.size()));
      byte[] bytes = Files.readAllBytes(file);
      Files.delete(file);
      if (random.nextBoolean()) {
        Files.write(file, Arrays.copyOf(bytes, random.nextInt(bytes.length + 1)));
      } else if (random.nextBoolean() && file.startsWith(machine.folder.resolve("results"))) {
        String later = "ccc-job 2 a b\nseconds 0\nclosed 1 0 0 - - - 0\n";
        try (OutputStream out = Files.newOutputStream(file)) {
          Folder.packed(Folder.text(text -> text.write(later))).writeTo(out);
        }
      }
    }
  }

  private static List<Path> filesOf(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** One round without faults must do, whatever came before. */
  private void finish(Machine machine) throws IOException {
    JobPlan last = scenario.plan(machine.job(), null);
    for (int task = 1; task <= last.busyTasks(); task++) {
      machine.job().work(0, task, scenario.setup(), Limits.NONE);
    }
    JobStatus status = scenario.status(machine.folder);
    assertFalse(status.result() instanceof Result.Unknown, status::toString);
    assertFalse(status.lacksManifest());
    if (scenario.wish.certificate()) {
      boolean isClosed = status.result() instanceof Result.Unsatisfiable;
      List<String> faults = scenario.check(machine.folder, true);
      assertEquals(isClosed, faults.isEmpty(), faults::toString);
      if (JobFixtures.satisfiable(scenario.wish.formula())) {
        assertFalse(scenario.check(machine.folder, false).isEmpty(), "a wrong refutation passed");
      }
    }
  }
}

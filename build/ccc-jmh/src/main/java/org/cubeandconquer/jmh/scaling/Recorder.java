package org.cubeandconquer.jmh.scaling;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.CubeEvent;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.RunListener;
import org.cubeandconquer.engine.Ccc;

/** Writes a line for each refuted cube of a run: its time in nanoseconds, then its literals. */
final class Recorder implements RunListener {
  private final List<String> lines = new ArrayList<>();

  static void record(Path formula, Path times) throws IOException {
    Recorder recorder = new Recorder();
    Ccc ccc = Ccc.builder().predictor(Recorder::fasterConqueror).listener(recorder).build();
    if (!(ccc.solve(ccc.read(formula)).result() instanceof Result.Unsatisfiable)) {
      throw new IllegalArgumentException(formula + " has a model, so its cube tree is unfinished");
    }
    Files.write(times, recorder.lines);
  }

  /** As on an executor: no portfolio, and a few turns of CDCL while lookahead is the faster. */
  private static Approach fasterConqueror(Progress progress, int worker) {
    boolean owed = progress.seconds(Approach.CUBES) < 0.05 * progress.seconds(Approach.LOOKAHEAD);
    return owed || progress.lookaheadCost().orElse(2) > 1 ? Approach.CUBES : Approach.LOOKAHEAD;
  }

  @Override
  public void refuted(CubeEvent event) {
    StringBuilder line = new StringBuilder().append(event.time().toNanos());
    for (int literal : event.cube().toArray()) {
      line.append(' ').append(literal);
    }
    lines.add(line.toString());
  }
}

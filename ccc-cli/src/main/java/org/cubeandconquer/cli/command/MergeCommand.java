package org.cubeandconquer.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.cubeandconquer.cli.files.Outputs;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.engine.Merger;

/** {@code ccc merge}. */
final class MergeCommand {
  private MergeCommand() {}

  static Answer run(Job job) throws IOException {
    Outputs.Output proof = job.output(Flag.PROOF);
    List<Path> journals = job.arguments().operands().stream().map(Path::of).toList();
    job.ledger().begin("merge");
    Merger merger =
        proof == null
            ? job.ccc().merge(journals, job.limits())
            : job.ccc().merge(journals, job.limits(), proof.stream());
    job.ledger().end();
    job.ledger().fact("shards", merger.shards());
    Answer answer = job.answer(merger.outcome());
    if (!merger.owed().isEmpty()) {
      String owed = ranges(merger.owed());
      job.ledger().fact("owed", owed);
      // A script needs this to start them again, so -q does not drop it.
      job.console().line("c shards owed: " + owed);
    }
    if (merger.isPartial()) {
      return ConquerCommand.partial(answer);
    }
    return proof == null ? answer : SolveCommand.proved(job, answer, proof);
  }

  /** Returns rising numbers as a scheduler takes them, such as {@code 2,5-7}. */
  private static String ranges(List<Integer> numbers) {
    StringJoiner ranges = new StringJoiner(",");
    for (int from = 0, to = 0; from < numbers.size(); from = ++to) {
      while (to + 1 < numbers.size() && numbers.get(to + 1) == numbers.get(to) + 1) {
        to++;
      }
      ranges.add(numbers.get(from) + (to > from ? "-" + numbers.get(to) : ""));
    }
    return ranges.toString();
  }
}

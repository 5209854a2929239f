package org.cubeandconquer.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.cubeandconquer.cli.files.OutputFile;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.engine.Merger;

/** {@code ccc merge}. */
final class MergeCommand {
  private MergeCommand() {}

  static Answer run(CommandJob job) throws IOException {
    OutputFile proof = job.output(Flag.PROOF);
    List<Path> journals = job.invocation.operands().stream().map(Path::of).toList();
    job.facts.begin("merge");
    Merger merger =
        proof == null
            ? job.ccc.merge(journals, job.limits)
            : job.ccc.merge(journals, job.limits, proof.stream());
    job.facts.end();
    job.facts.put("shards", merger.shards());
    Answer answer = job.answer(merger.outcome());
    if (!merger.owed().isEmpty()) {
      String owed = ranges(merger.owed());
      job.facts.put("owed", owed);
      // A script needs this to start them again, so -q does not drop it.
      job.console.line("c shards owed: " + owed);
    }
    return merger.isPartial()
        ? ConquerCommand.partial(answer)
        : SolveCommand.proved(job, answer, proof);
  }

  /** Returns rising numbers as a scheduler takes them, such as {@code 2,5-7}. */
  static String ranges(List<Integer> numbers) {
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

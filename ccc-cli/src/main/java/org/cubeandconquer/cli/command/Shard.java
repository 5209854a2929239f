package org.cubeandconquer.cli.command;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cubeandconquer.cli.syntax.Arguments;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.cli.syntax.UsageException;

/**
 * The value of {@code --shard}.
 *
 * @param number from 1 to the count
 */
record Shard(int number, int count) {
  /** Returns the shard of a command line that names one. */
  static Shard of(Arguments arguments) {
    Matcher parts =
        Pattern.compile("([0-9]{1,9})/([0-9]{1,9})").matcher(arguments.text(Flag.SHARD));
    if (!parts.matches()) {
      throw arguments.refusal(Flag.SHARD, "I/N, such as 3/64");
    }
    Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    if (shard.number < 1 || shard.number > shard.count) {
      throw arguments.refusal(Flag.SHARD, "I/N with I from 1 to N");
    }
    if (!arguments.has(Flag.JOURNAL)) {
      throw new UsageException(
          "--shard needs --journal DIR, from which 'ccc merge' reads its result");
    }

    return shard;
  }

  @Override
  public String toString() {
    return number + "/" + count;
  }
}

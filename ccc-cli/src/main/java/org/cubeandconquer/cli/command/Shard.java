package org.cubeandconquer.cli.command;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.cli.syntax.Invocation;

/** The value of {@code --shard}: one shard, from 1, of so many. */
record Shard(int number, int count) {
  static Shard of(Invocation invocation, Flag flag) {
    Matcher parts = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})").matcher(invocation.text(flag));
    if (!parts.matches()) {
      throw invocation.refusal(flag, "I/N, such as 3/64");
    }
    Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    if (shard.number < 1 || shard.number > shard.count) {
      throw invocation.refusal(flag, "I/N with I from 1 to N");
    }
    return shard;
  }

  @Override
  public String toString() {
    return number + "/" + count;
  }
}

package org.cubeandconquer.cli.syntax;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A parsed command line. Of a flag that is repeated the last value counts, unless all are asked
 * for.
 *
 * @param verb the command
 * @param operands as many as the command takes
 * @param values the values of each flag that was given; none for a switch
 */
public record Arguments(Verb verb, List<String> operands, Map<Flag, List<String>> values) {
  /** Checks that the command has all that it needs. */
  public Arguments {
    if (!verb.takes(operands.size())) {
      throw new UsageException(miscount(verb, operands) + ". Usage: " + verb.synopsis());
    }
    if (verb.ownFlags().contains(Flag.OUTPUT) && !values.containsKey(Flag.OUTPUT)) {
      throw new UsageException("-o is missing. Usage: " + verb.synopsis());
    }
  }

  private static String miscount(Verb verb, List<String> operands) {
    int wanted = verb.operands().size();
    if (operands.size() < wanted) {
      return verb.operands().get(operands.size()).replace("...", "") + " is missing";
    }
    if (verb == Verb.SOLVE && operands.get(0).matches("[a-z]+")) {
      return "'" + operands.get(0) + "' is none of the commands that 'ccc --help' lists";
    }
    return "'" + operands.get(wanted) + "' is one argument too many";
  }

  /** Returns whether a flag was given. */
  public boolean has(Flag flag) {
    return values.containsKey(flag);
  }

  /** Returns every value of a flag, in order. */
  public List<String> all(Flag flag) {
    return values.getOrDefault(flag, List.of());
  }

  /** Returns a flag's value, or {@code otherwise} if it was not given. */
  public String text(Flag flag, String otherwise) {
    return has(flag) ? text(flag) : otherwise;
  }

  /** Returns the value of a flag that was given. */
  public String text(Flag flag) {
    List<String> all = all(flag);
    return all.get(all.size() - 1);
  }

  /** Returns the value of a flag that was given, as a whole number in a range. */
  public long number(Flag flag, long min, long max) {
    try {
      long number = Long.parseLong(text(flag));
      if (number >= min && number <= max) {
        return number;
      }
    } catch (NumberFormatException e) {
      // It gets the same message as a number that is out of range.
    }
    throw refusal(flag, "a whole number from " + min + " to " + max);
  }

  /** Returns the value of a flag that was given, as a time. */
  public Duration seconds(Flag flag) {
    if (!text(flag).matches("[0-9]*\\.?[0-9]+([eE][-+]?[0-9]+)?")) {
      throw refusal(flag, "a number of seconds, such as 60 or 0.5");
    }
    return Duration.ofNanos((long) (Double.parseDouble(text(flag)) * 1e9));
  }

  /** Returns the value of a flag that was given, as bytes. The launcher reads the same forms. */
  public long bytes(Flag flag) {
    Matcher size =
        Pattern.compile("([1-9][0-9]{0,5})([MGT])(I?B)?")
            .matcher(text(flag).toUpperCase(Locale.ROOT));
    if (!size.matches()) {
      throw refusal(flag, "a whole number and M, G or T, such as 800M or 16G");
    }
    return Long.parseLong(size.group(1)) << (20 + 10 * "MGT".indexOf(size.group(2)));
  }

  /** Returns the value of a flag that was given, as a set of variables up to {@code max}. */
  public BitSet variables(Flag flag, int max) {
    BitSet variables = new BitSet();
    for (String part : text(flag).split(",", -1)) {
      String[] ends = part.strip().split("-", -1);
      if (!part.strip().matches("[0-9]{1,9}(-[0-9]{1,9})?")) {
        throw refusal(flag, "variables and ranges, such as 1-100,205");
      }
      int first = Integer.parseInt(ends[0]);
      int last = Integer.parseInt(ends[ends.length - 1]);
      if (first < 1 || first > last || last > max) {
        throw refusal(flag, "rising ranges of the formula's variables, 1 to " + max);
      }
      variables.set(first, last + 1);
    }
    return variables;
  }

  /** Returns the error for a flag whose value is not what it takes. */
  public UsageException refusal(Flag flag, String expected) {
    return new UsageException(flag + " takes " + expected + ", not '" + text(flag) + "'");
  }
}

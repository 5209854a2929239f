package org.cubeandconquer.api;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One setting of a provider, declared once. {@code --set}, {@code ccc plugins}, validation and the
 * random tests all derive from the declaration, so every value in its range must be safe.
 *
 * @param <T> {@code Boolean}, {@code Integer}, {@code Double} or {@code String}
 */
public final class Option<T extends Comparable<T>> {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");

  private final String name;
  private final Class<T> type;
  private final T defaultValue;
  private final @Nullable T min;
  private final @Nullable T max;
  private final String help;

  private Option(
      String name, Class<T> type, T defaultValue, @Nullable T min, @Nullable T max, String help) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "name an option with lower-case letters, digits and hyphens, unlike '" + name + "'");
    }
    this.name = name;
    this.type = type;
    this.min = min;
    this.max = max;
    this.help = help;
    this.defaultValue = check(defaultValue);
  }

  /** Declares an option that is true or false. */
  public static Option<Boolean> flag(String name, boolean defaultValue, String help) {
    return new Option<>(name, Boolean.class, defaultValue, null, null, help);
  }

  /** Declares a whole number from {@code min} to {@code max}, both included. */
  public static Option<Integer> integer(
      String name, int defaultValue, int min, int max, String help) {
    return new Option<>(name, Integer.class, defaultValue, min, max, help);
  }

  /** Declares a real number from {@code min} to {@code max}, both included. */
  public static Option<Double> real(
      String name, double defaultValue, double min, double max, String help) {
    return new Option<>(name, Double.class, defaultValue, min, max, help);
  }

  /** Declares a text. */
  public static Option<String> text(String name, String defaultValue, String help) {
    return new Option<>(name, String.class, defaultValue, null, null, help);
  }

  /** Returns the name, which is unique within its provider. */
  public String name() {
    return name;
  }

  /** Returns the type of the values. */
  public Class<T> type() {
    return type;
  }

  /** Returns the value that holds when none is set. */
  public T defaultValue() {
    return defaultValue;
  }

  /** Returns the least value of a number. */
  public Optional<T> min() {
    return Optional.ofNullable(min);
  }

  /** Returns the greatest value of a number. */
  public Optional<T> max() {
    return Optional.ofNullable(max);
  }

  /** Returns one sentence that says what the option does. */
  public String help() {
    return help;
  }

  /**
   * Reads a value as a user types it.
   *
   * @throws IllegalArgumentException if it has the wrong type or is out of range
   */
  public T parse(String text) {
    try {
      return check(type.cast(convert(text)));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(refusal(text), e);
    }
  }

  /**
   * Returns {@code value}.
   *
   * @throws IllegalArgumentException if it is out of range
   */
  public T check(T value) {
    if ((min != null && value.compareTo(min) < 0) || (max != null && value.compareTo(max) > 0)) {
      throw new IllegalArgumentException(refusal(value));
    }
    return value;
  }

  private Object convert(String text) {
    if (type == Integer.class) {
      return Integer.valueOf(text.strip());
    }
    if (type == Double.class) {
      return Double.valueOf(text);
    }
    if (type == Boolean.class) {
      return switch (text.strip().toLowerCase(Locale.ROOT)) {
        case "true", "1" -> true;
        case "false", "0" -> false;
        default -> throw new IllegalArgumentException(refusal(text));
      };
    }
    return text;
  }

  private String refusal(Object value) {
    String number = type == Integer.class ? "a whole number" : "a number";
    String expected =
        type == Boolean.class ? "true or false" : number + " from " + min + " to " + max;
    return "option " + name + " takes " + expected + ", not '" + value + "'";
  }

  @Override
  public String toString() {
    return name;
  }
}

package io.praxee.views;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Groups a telephone number in the North American way: set options, then call {@link #text}.
 * Whatever is not 7, 10 or 11 digits stays as it is.
 *
 * <pre>{@code
 * Phone.of("2125550123").areaCode().text() // (212) 555-0123
 * }</pre>
 */
public final class Phone {
  private static final Pattern GROUPS = Pattern.compile("(?:(\\d)?(\\d{3}))?(\\d{3})(\\d{4})");

  private final @Nullable String number;
  private String delimiter = "-";
  private String countryCode = "";
  private String extension = "";
  private boolean bracketed;

  private Phone(@Nullable String number) {
    this.number = number;
  }

  /** Starts with a number or its digits. */
  public static Phone of(@Nullable Object number) {
    return new Phone(number == null ? null : number.toString().strip());
  }

  /** Sets what stands between the groups. */
  public Phone delimiter(String delimiter) {
    this.delimiter = delimiter;
    return this;
  }

  /** Puts the area code in brackets. */
  public Phone areaCode() {
    bracketed = true;
    return this;
  }

  /** Puts a plus and a country's code first. */
  public Phone countryCode(int code) {
    countryCode = "+" + code;
    return this;
  }

  /** Adds an extension, unless it is blank. */
  public Phone extension(Object extension) {
    this.extension = extension.toString().isBlank() ? "" : " x " + extension;
    return this;
  }

  /** Refuses what is not all digits, with an {@link IllegalArgumentException}. */
  public Phone strict() {
    if (number != null && !number.chars().allMatch(Character::isDigit)) {
      throw new IllegalArgumentException("A telephone number has only digits.");
    }
    return this;
  }

  /** Returns the text; null for null. */
  public @Nullable String text() {
    return number == null ? null : followed(countryCode) + grouped(number) + extension;
  }

  private String grouped(String digits) {
    Matcher groups = GROUPS.matcher(digits);
    if (!groups.matches()) {
      return digits;
    }
    String area = groups.group(2);
    return followed(groups.group(1))
        + (bracketed && area != null ? "(" + area + ") " : followed(area))
        + followed(groups.group(3))
        + groups.group(4);
  }

  private String followed(@Nullable String group) {
    return group == null || group.isEmpty() ? "" : group + delimiter;
  }
}

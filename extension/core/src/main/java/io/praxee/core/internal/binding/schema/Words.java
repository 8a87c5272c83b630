package io.praxee.core.internal.binding.schema;

import java.util.Locale;
import java.util.regex.Pattern;

/** Derives names on the wire from those of classes. */
public final class Words {
  private static final Pattern WORD_BREAK =
      Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");

  private Words() {}

  public static String snakeCase(String name) {
    return WORD_BREAK.matcher(name).replaceAll("_").toLowerCase(Locale.ROOT);
  }
}

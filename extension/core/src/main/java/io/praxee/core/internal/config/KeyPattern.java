package io.praxee.core.internal.config;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A key that a record reads. In its template {@code *} is a map's key and {@code #} an index. */
final class KeyPattern {
  private final String template;
  private final Pattern dotted;
  private final Pattern variable;

  KeyPattern(String template) {
    this.template = template;
    StringBuilder asDotted = new StringBuilder();
    StringBuilder asVariable = new StringBuilder();
    for (int i = 0; i < template.length(); i++) {
      String part = template.substring(i, i + 1);
      boolean last = i == template.length() - 1;
      switch (part) {
        case "*" -> {
          asDotted.append(last ? "([^\\[]+)" : "([^.\\[]+)");
          asVariable.append("([A-Z0-9_]+?)");
        }
        case "#" -> {
          asDotted.append("(\\d{1,6})");
          asVariable.append("(\\d{1,6})");
        }
        default -> {
          asDotted.append(Pattern.quote(part));
          asVariable.append(asVariable(part));
        }
      }
    }
    this.dotted = Pattern.compile(asDotted.toString());
    this.variable = Pattern.compile(asVariable.toString());
  }

  /** Returns the patterns of all keys that a record reads below a prefix. */
  static List<KeyPattern> of(String prefix, Class<?> record) {
    List<KeyPattern> patterns = new ArrayList<>();
    collect(prefix, new SettingType(record), new HashSet<>(), patterns);
    return patterns;
  }

  /** Returns the name of the environment variable that sets a key. */
  static String asVariable(String key) {
    return key.replaceAll("[^A-Za-z0-9]", "_").toUpperCase(Locale.ROOT);
  }

  String template() {
    return template;
  }

  boolean isFixed() {
    return !template.contains("*") && !template.contains("#");
  }

  /** Returns the key that a property or an environment variable sets, if it is one of these. */
  Optional<String> keyOf(String name) {
    if (dotted.matcher(name).matches()) {
      return Optional.of(name);
    }
    Matcher match = variable.matcher(name);
    if (!match.matches()) {
      return Optional.empty();
    }
    String key = template;
    for (int group = 1; group <= match.groupCount(); group++) {
      key = key.replaceFirst("[*#]", match.group(group).toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    return Optional.of(key);
  }

  private static void collect(
      String key, SettingType type, Set<Class<?>> enclosing, List<KeyPattern> patterns) {
    switch (type.kind()) {
      case SCALAR -> patterns.add(new KeyPattern(key));
      case OPTIONAL -> collect(key, type.element(), enclosing, patterns);
      case MAP -> collect(key + ".*", type.element(), enclosing, patterns);
      case LIST -> {
        patterns.add(new KeyPattern(key));
        collect(key + "[#]", type.element(), enclosing, patterns);
      }
      case RECORD -> {
        if (!enclosing.add(type.raw())) {
          throw new IllegalArgumentException(
              "The settings record "
                  + type.raw().getName()
                  + " contains itself. Settings cannot be recursive.");
        }
        for (Component component : Component.of(type.raw())) {
          collect(component.keyBelow(key), component.type(), enclosing, patterns);
        }
        enclosing.remove(type.raw());
      }
    }
  }
}

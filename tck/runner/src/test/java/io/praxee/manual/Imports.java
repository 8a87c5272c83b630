package io.praxee.manual;

import io.praxee.manual.Project.Source;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The imports that an example leaves out. It is immutable. */
final class Imports {
  private static final Pattern IMPORT = Pattern.compile("(?m)^import [\\w. ]+\\.(\\w+|\\*);");
  private static final Pattern WORD = Pattern.compile("\\w+");

  private final Map<String, String> byName = new HashMap<>();
  private final Set<String> onDemand = new LinkedHashSet<>();

  private Imports() {}

  /** The public types of the modules. Of two with one name the first counts. */
  static Imports ofPublicTypes(List<Source> sources) {
    Imports imports = new Imports();
    for (Source source : sources) {
      String name = source.className();
      if (!name.contains(".internal.") && source.text().contains("\npublic ")) {
        imports.byName.putIfAbsent(
            name.substring(name.lastIndexOf('.') + 1), "import " + name + ";");
      }
    }
    return imports;
  }

  /** The text with its import lines emptied. */
  static String removedFrom(String text) {
    return IMPORT.matcher(text).replaceAll("");
  }

  /** These and the imports in a text, which win. */
  Imports and(String text) {
    Imports more = new Imports();
    more.byName.putAll(byName);
    more.onDemand.addAll(onDemand);
    IMPORT
        .matcher(text)
        .results()
        .forEach(
            found -> {
              if (found.group(1).equals("*")) {
                more.onDemand.add(found.group());
              } else {
                more.byName.put(found.group(1), found.group());
              }
            });
    return more;
  }

  /** Those that a text may need, on one line. */
  String neededBy(String text) {
    Set<String> needed = new LinkedHashSet<>(onDemand);
    WORD.matcher(text).results().forEach(word -> needed.add(byName.getOrDefault(word.group(), "")));
    return String.join("", needed);
  }
}

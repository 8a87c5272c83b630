package io.praxee.views.internal.templates;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Where to look for templates.
 *
 * @param paths folders below the templates' root, the empty text being the root itself
 * @param prefixes the folders for a name that has none
 * @param locale the page's locale
 * @param variant the page's variant, or empty text
 */
public record Search(List<String> paths, List<String> prefixes, Locale locale, String variant) {
  /** Returns the files to try, without the engine's extension, the best first. */
  List<String> candidates(List<String> names, PageFormat format) {
    List<String> files = new ArrayList<>();
    for (String name : names) {
      for (String full :
          name.contains("/")
              ? List.of(name)
              : prefixes.stream().map(prefix -> prefix + "/" + name).toList()) {
        for (String path : paths) {
          endings(format)
              .forEach(ending -> files.add((path.isEmpty() ? "" : path + "/") + full + ending));
        }
      }
    }
    return files;
  }

  private Set<String> endings(PageFormat format) {
    // The variant "txt" must not make a page of show.txt.
    boolean namesFormat =
        PageFormat.find(variant.substring(variant.lastIndexOf('.') + 1)).isPresent();
    List<String> kinds = namesFormat ? List.of("") : List.of(variant, "");
    Set<String> endings = new LinkedHashSet<>();
    for (String language : List.of(locale.toLanguageTag(), locale.getLanguage(), "")) {
      for (String kind : kinds) {
        endings.add(
            dotted(language)
                + dotted(kind)
                + (format == PageFormat.HTML ? "" : dotted(format.label())));
      }
    }
    return endings;
  }

  private static String dotted(String part) {
    return part.isEmpty() ? "" : "." + part;
  }
}

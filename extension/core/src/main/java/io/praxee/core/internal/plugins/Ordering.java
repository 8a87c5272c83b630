package io.praxee.core.internal.plugins;

import io.praxee.core.internal.support.Mistakes;
import io.praxee.core.internal.support.Suggestions;
import io.praxee.plugin.Declaration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Puts each use after those of the plugins that it follows, and otherwise by name. */
final class Ordering {
  private final Map<String, List<Use<?>>> usesByName = new TreeMap<>();
  private final Set<String> placed = new LinkedHashSet<>();
  private final List<String> trail = new ArrayList<>();
  private final Mistakes mistakes;

  private Ordering(Mistakes mistakes) {
    this.mistakes = mistakes;
  }

  static List<Use<?>> of(List<Use<?>> uses, Mistakes mistakes) {
    Ordering ordering = new Ordering(mistakes);
    uses.forEach(
        use -> ordering.usesByName.computeIfAbsent(use.name(), name -> new ArrayList<>()).add(use));
    ordering.usesByName.keySet().forEach(ordering::place);
    return ordering.placed.stream().flatMap(name -> ordering.uses(name).stream()).toList();
  }

  private void place(String name) {
    if (placed.contains(name)) {
      return;
    }
    if (trail.contains(name)) {
      String cycle =
          String.join(" -> ", trail.subList(trail.indexOf(name), trail.size())) + " -> " + name;
      mistakes.add(
          "Plugin " + name, "its dependencies form a cycle: " + cycle + ". Remove one of them.");
      return;
    }
    trail.add(name);
    Declaration<?> declaration = uses(name).get(0).declaration();
    for (String earlier : declaration.predecessors()) {
      if (usesByName.containsKey(earlier)) {
        place(earlier);
      } else if (declaration.needs(earlier)) {
        mistakes.add(
            "Plugin " + name,
            "it depends on \""
                + earlier
                + "\", which is missing or off."
                + Suggestions.didYouMean(earlier, usesByName.keySet())
                + " Add that plugin and set praxee."
                + earlier
                + ".enabled=true, or switch this one off.");
      }
    }
    trail.remove(name);
    placed.add(name);
  }

  private List<Use<?>> uses(String name) {
    return usesByName.getOrDefault(name, List.of());
  }
}

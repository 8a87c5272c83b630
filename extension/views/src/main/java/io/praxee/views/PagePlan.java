package io.praxee.views;

import io.praxee.Key;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is settled at deployment about an action's pages.
 *
 * @param prefixes the folders of its templates, the nearest first
 * @param template its template's name
 * @param layout its declared layout; null to go by convention
 */
record PagePlan(List<String> prefixes, String template, @Nullable String layout) {
  static final String APPLICATION = "application";
  static final Key<PagePlan> KEY = Key.named("page plan");

  /** For work outside the application's actions. */
  static final PagePlan NONE = new PagePlan(List.of(APPLICATION), "", null);
}

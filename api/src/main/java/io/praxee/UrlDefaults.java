package io.praxee;

import java.util.Map;

/**
 * A bean that gives parameters to every href built during a request, such as a locale. Each fills
 * the capture of its name or else goes in the query, unless the caller gave a value.
 *
 * <pre>{@code
 * @ApplicationScoped
 * public class Language implements UrlDefaults {
 *   public Map<String, String> of(Exchange exchange) { return Map.of("locale", localeOf(exchange)); }
 * }
 * }</pre>
 */
public interface UrlDefaults {
  /** Returns the values by their names on the wire. */
  Map<String, String> of(Exchange exchange);
}

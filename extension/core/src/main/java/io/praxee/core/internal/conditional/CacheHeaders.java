package io.praxee.core.internal.conditional;

import io.praxee.CacheControl;
import io.praxee.OutgoingResponse;
import io.praxee.Stage;
import io.praxee.core.internal.http.HeaderValues;
import io.praxee.core.internal.http.Verbs;
import io.praxee.model.ResponseHeader;
import io.praxee.plugin.ActionDefinition;
import java.util.List;
import java.util.Locale;

/** Attaches {@link CacheControl} to an action. */
public final class CacheHeaders {
  private static final String NAME = "Cache-Control";
  private static final List<String> FLAGS =
      List.of(
          "public",
          "private",
          "no-cache",
          "no-store",
          "no-transform",
          "must-revalidate",
          "proxy-revalidate",
          "must-understand",
          "immutable");
  private static final List<String> SECONDS =
      List.of("max-age", "s-maxage", "stale-while-revalidate", "stale-if-error");

  private CacheHeaders() {}

  public static void attach(ActionDefinition action) {
    CacheControl declared = action.annotation(CacheControl.class).orElse(null);
    if (declared == null) {
      return;
    }
    List<String> directives = HeaderValues.split(declared.value().toLowerCase(Locale.ROOT), ',');
    check(directives, action);
    String value = String.join(", ", directives);
    boolean always = directives.contains("no-store");
    if (!always && !Verbs.reads(action)) {
      return;
    }
    action.addResponseHeader(200, new ResponseHeader(NAME, false, "", "`" + value + "`"));
    action.before(
        Stage.RESPONSE,
        "cache_control",
        exchange -> {
          OutgoingResponse response = exchange.response();
          boolean cacheable =
              Verbs.isRead(exchange.request().method())
                  && (response.status() < 300 || response.status() == 304);
          if ((always || cacheable) && response.header(NAME).isEmpty()) {
            response.header(NAME, value);
          }
          return null;
        });
  }

  private static void check(List<String> directives, ActionDefinition action) {
    if (directives.isEmpty() || directives.containsAll(List.of("public", "private"))) {
      action.mistake(
          "@CacheControl is empty, or both public and private. Write one like \"private, max-age=60\".");
    }
    for (String directive : directives) {
      String[] parts = directive.split("=", 2);
      if (parts.length == 1
          ? !FLAGS.contains(directive)
          : !(SECONDS.contains(parts[0]) && parts[1].matches("\\d{1,10}"))) {
        action.mistake(
            "@CacheControl has \""
                + directive
                + "\", which is no directive. Use "
                + String.join(", ", FLAGS)
                + ", or "
                + String.join(", ", SECONDS)
                + " with seconds, as in max-age=60.");
      }
    }
  }
}

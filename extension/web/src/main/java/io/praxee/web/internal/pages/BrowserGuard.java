package io.praxee.web.internal.pages;

import io.praxee.Exchange;
import io.praxee.Key;
import io.praxee.Reply;
import io.praxee.Stage;
import io.praxee.plugin.ActionDefinition;
import io.praxee.web.AllowBrowsers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Enforces an action's {@link AllowBrowsers}. */
public final class BrowserGuard {
  /** Marks the request that it refused. */
  static final Key<Boolean> REFUSED = Key.named("unsupported browser");

  private final Map<String, Long> least = new HashMap<>();

  BrowserGuard(List<String> rules, Consumer<String> mistakes) {
    for (String rule : rules) {
      String[] words = rule.strip().toLowerCase(Locale.ROOT).split("\\s+", 2);
      OptionalLong version =
          words.length < 2
              ? OptionalLong.empty()
              : words[1].equals("none")
                  ? OptionalLong.of(Long.MAX_VALUE)
                  : Browser.version(words[1]);
      if (version.isPresent() && Browser.NAMES.contains(words[0])) {
        least.merge(words[0], version.getAsLong(), Math::max);
      } else {
        mistakes.accept(
            "@AllowBrowsers has \""
                + rule
                + "\". Write one of "
                + String.join(", ", Browser.NAMES)
                + " and a version or none, such as \"safari 17.2\".");
      }
    }
    least.putIfAbsent("edge", least.getOrDefault("chrome", 0L));
  }

  public static void addTo(ActionDefinition action) {
    List<String> rules =
        action.annotations(AllowBrowsers.class).stream()
            .flatMap(each -> Arrays.stream(each.value()))
            .toList();
    if (!rules.isEmpty()) {
      action.addResponse(
          406, "The browser is too old, or accepts none of this action's media types.");
      action.before(Stage.REQUEST, "browsers", new BrowserGuard(rules, action::mistake)::check);
    }
  }

  boolean allows(String userAgent) {
    return Browser.of(userAgent)
        .filter(browser -> browser.version() < least.getOrDefault(browser.name(), 0L))
        .isEmpty();
  }

  private @Nullable Reply<?> check(Exchange exchange) {
    if (allows(exchange.request().header("User-Agent").orElse(""))) {
      return null;
    }
    exchange.put(REFUSED, true);
    return Reply.notAcceptable()
        .header("Vary", "User-Agent")
        .detail("This browser is too old for this site. Update it, or use another.");
  }
}

package io.praxee.web.internal.pages;

import io.praxee.Exchange;
import io.praxee.Key;
import io.praxee.Reply;
import io.praxee.Stage;
import io.praxee.plugin.ActionDefinition;
import io.praxee.web.AllowBrowsers;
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

  private BrowserGuard(List<AllowBrowsers> declarations, Consumer<String> mistakes) {
    for (AllowBrowsers declaration : declarations) {
      leastVersions(declaration, mistakes)
          .forEach((browser, version) -> least.merge(browser, version, Math::max));
    }
  }

  private static Map<String, Long> leastVersions(
      AllowBrowsers declaration, Consumer<String> mistakes) {
    Map<String, Long> least = new HashMap<>();
    for (String rule : declaration.value()) {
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
    return least;
  }

  public static void addTo(ActionDefinition action) {
    List<AllowBrowsers> declarations = action.annotations(AllowBrowsers.class);
    if (!declarations.isEmpty()) {
      action.addResponse(
          406, "The browser is too old, or accepts none of this action's media types.");
      action.before(
          Stage.REQUEST, "browsers", new BrowserGuard(declarations, action::mistake)::check);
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

package io.praxee.views;

import io.praxee.Exchange;
import io.praxee.Key;
import io.praxee.views.internal.Site;
import io.praxee.views.internal.templates.Search;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a request, or one rendering, has asked for so far. */
final class Wishes {
  private static final Key<Wishes> KEY = Key.named("wishes for the page");

  final Site site;
  final @Nullable Exchange exchange;
  final PagePlan plan;
  final Map<String, @Nullable Object> locals = new HashMap<>();
  final List<String> paths;
  @Nullable String template;
  @Nullable String layout;
  @Nullable Locale locale;
  String variant = "";

  Wishes(Site site, @Nullable Exchange exchange) {
    this.site = site;
    this.exchange = exchange;
    plan =
        exchange == null
            ? PagePlan.NONE
            : exchange.action().get(PagePlan.KEY).orElse(PagePlan.NONE);
    paths = new ArrayList<>(site.paths);
    layout = plan.layout();
  }

  static Wishes of(Site site, Exchange exchange) {
    // An included page sees the values of the request round it, but has wishes of its own.
    Wishes wishes = exchange.get(KEY).filter(found -> exchange.equals(found.exchange)).orElse(null);
    if (wishes == null) {
      wishes = new Wishes(site, exchange);
      exchange.put(KEY, wishes);
    }
    return wishes;
  }

  Wishes copy() {
    Wishes copy = new Wishes(site, exchange);
    copy.locals.putAll(locals);
    copy.paths.clear();
    copy.paths.addAll(paths);
    copy.layout = layout;
    copy.locale = locale;
    copy.variant = variant;
    return copy;
  }

  Search search() {
    return new Search(
        List.copyOf(paths), plan.prefixes(), locale == null ? negotiated() : locale, variant);
  }

  private Locale negotiated() {
    if (exchange == null || site.locales.size() == 1) {
      return site.locales.get(0);
    }
    exchange.response().addHeader("Vary", "Accept-Language");
    return site.negotiate(exchange.request().header("Accept-Language").orElse(""));
  }
}

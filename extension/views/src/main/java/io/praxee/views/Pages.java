package io.praxee.views;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.Exchange;
import io.praxee.views.internal.Site;
import io.praxee.views.internal.templates.PageFormat;
import java.util.List;

/** Renders an action's result by convention. */
final class Pages {
  private Pages() {}

  static byte[] render(Site site, Exchange exchange, PageFormat format) {
    Object result = exchange.response().body().orElse(null);
    if (result instanceof String text) {
      // Not the action's result, but a callback's own answer.
      exchange.response().mediaType(PageFormat.TXT.mediaType());
      return text.getBytes(UTF_8);
    }
    Wishes wishes = Wishes.of(site, exchange);
    Composer composer = new Composer(wishes, result);
    String name = wishes.template == null ? wishes.plan.template() : wishes.template;
    return composer.page(composer.template(name, List.of(format))).getBytes(UTF_8);
  }
}

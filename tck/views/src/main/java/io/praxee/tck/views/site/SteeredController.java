package io.praxee.tck.views.site;

import io.praxee.Before;
import io.praxee.Exchange;
import io.praxee.IncomingRequest;
import io.praxee.views.Views;
import jakarta.inject.Inject;
import java.util.Locale;

/** Lets a test steer the look-up by headers. */
public abstract class SteeredController {
  @Inject Views views;
  @Inject Exchange exchange;

  @Before
  void steer() {
    IncomingRequest request = exchange.request();
    request.header("X-Variant").ifPresent(views::useVariant);
    request.header("X-First").ifPresent(views::prependPath);
    request.header("X-Last").ifPresent(views::appendPath);
    request.header("X-Layout").ifPresent(views::useLayout);
    request.header("X-Locale").map(Locale::forLanguageTag).ifPresent(views::useLocale);
    request.header("X-Banner").ifPresent(text -> views.assign("banner", text));
  }
}

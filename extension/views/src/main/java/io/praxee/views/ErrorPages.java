package io.praxee.views;

import io.praxee.Body;
import io.praxee.Exchange;
import io.praxee.In;
import io.praxee.IncomingRequest;
import io.praxee.OutgoingResponse;
import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.ReplyException;
import io.praxee.Writes;
import io.praxee.plugin.Callback;
import io.praxee.views.internal.Site;
import io.praxee.views.internal.templates.PageFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gives a browser a page in place of an error's JSON: its form again, or an error template.
 *
 * @param formPage the way to the page with the action's form, if it has one
 * @param negotiates whether HTML is among the action's media types
 * @param declared whether {@link Writes} names HTML
 */
record ErrorPages(Site site, @Nullable FormReturn formPage, boolean negotiates, boolean declared)
    implements Callback {
  private static final String HTML = "text/html; charset=UTF-8";
  private static final Pattern ACCEPTS_HTML =
      Pattern.compile("(?i)text/html(?!\\s*;\\s*q=0(?:\\.0*)?\\s*(?:,|$))");

  @Override
  public @Nullable Reply<?> call(Exchange exchange) {
    OutgoingResponse response = exchange.response();
    int status = response.status();
    if (status < 400) {
      return null;
    }
    response.addHeader("Vary", "Accept");
    if (!wantsPage(exchange.request())) {
      return null;
    }
    Object body = response.body().orElse(null);
    if (body != null && !(body instanceof Problem)) {
      if (Wishes.of(site, exchange).template != null
          && !(body instanceof String || body instanceof byte[] || body instanceof Body)) {
        response.body(Pages.render(site, exchange, PageFormat.HTML)).mediaType(HTML);
      }
      return null;
    }
    Problem problem =
        body instanceof Problem given
            ? given.status(status)
            : Problem.of(status, Problem.of(status, "").title() + ".");
    Reply<byte[]> page = formAgain(exchange, problem);
    if (page == null) {
      try {
        showError(exchange, problem);
      } catch (RuntimeException e) {
        // The client is owed the first error, not this one.
        View.LOG.log(System.Logger.Level.ERROR, "The page for error " + status + " failed.", e);
      }
    } else if (page.status() == 200) {
      response
          .set(page)
          .status(422)
          .removeHeader("ETag")
          .removeHeader("Last-Modified")
          .header("Cache-Control", "no-store");
    } else {
      // Such as a redirect to the login, which this action need not declare.
      return page;
    }
    return null;
  }

  private boolean wantsPage(IncomingRequest request) {
    if (negotiates) {
      return request.format().equals(PageFormat.HTML.label());
    }
    String accept = request.header("Accept").orElse("*/*");
    return ACCEPTS_HTML.matcher(accept).find() || (declared && accept.equals("*/*"));
  }

  private @Nullable Reply<byte[]> formAgain(Exchange exchange, Problem problem) {
    if (formPage == null
        || problem.status() == 413
        || problem.status() == 415
        || problem.status() >= 500
        || problem.errors().stream().noneMatch(error -> error.in() == In.PAYLOAD)) {
      return null;
    }
    IncomingRequest request = exchange.request();
    Object typed;
    try {
      typed = Objects.requireNonNullElse(request.bodyValues().plain(), Map.of());
    } catch (ReplyException malformed) {
      return null;
    }
    exchange.put(
        Submission.KEY, new Submission(exchange.action(), request.url(), typed, problem.errors()));
    return exchange.include(formPage.pathFor(request), PageFormat.HTML.mediaType());
  }

  private void showError(Exchange exchange, Problem problem) {
    Wishes wishes = Wishes.of(site, exchange).copy();
    // The action's own layout may need the result that there is none of.
    wishes.layout = Layout.NONE;
    Composer composer = new Composer(wishes, problem);
    site.catalog
        .find(
            composer.search, List.of("errors/" + problem.status(), "errors/error"), PageFormat.HTML)
        .ifPresent(
            template -> {
              if (site.catalog
                  .find(
                      composer.search,
                      List.of(Composer.layoutName(PagePlan.APPLICATION)),
                      PageFormat.HTML)
                  .isPresent()) {
                wishes.layout = PagePlan.APPLICATION;
              }
              exchange.response().body(composer.page(template)).mediaType(HTML);
            });
  }
}

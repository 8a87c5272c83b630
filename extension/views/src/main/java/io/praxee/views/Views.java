package io.praxee.views;

import io.praxee.Exchange;
import io.praxee.Writes;
import io.praxee.views.internal.Site;
import io.praxee.views.internal.templates.Found;
import io.praxee.views.internal.templates.PageFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Steers the current request's page, or renders one explicitly. Inject it.
 *
 * <pre>{@code
 * views.assign("drafts", store.drafts());                      // for the page by convention
 * return views.template("posts/show").of(post).reply(201);     // or a page of your own
 * }</pre>
 */
public final class Views {
  private final Supplier<Site> site;
  private final Exchange exchange;

  Views(Supplier<Site> site, Exchange exchange) {
    this.site = site;
    this.exchange = exchange;
  }

  /** Gives a value to every parameter of that name in this request's templates. */
  public void assign(String parameter, @Nullable Object value) {
    wishes().locals.put(parameter, value);
  }

  /**
   * Renders the action's result with another template, if the client wants a page.
   *
   * @throws IllegalStateException if one was chosen before
   */
  public void useTemplate(String name) {
    Wishes wishes = wishes();
    if (wishes.template != null) {
      throw new IllegalStateException(
          exchange.action()
              + " renders twice: \""
              + wishes.template
              + "\" and then \""
              + name
              + "\". Choose one template for a request.");
    }
    wishes.template = name;
  }

  /** Chooses this request's layout, or {@link Layout#NONE}. */
  public void useLayout(String name) {
    wishes().layout = name;
  }

  /** Chooses this request's locale, in place of {@code Accept-Language}. */
  public void useLocale(Locale locale) {
    wishes().locale = locale;
  }

  /** Prefers templates such as {@code show.phone.jte} in this request. */
  public void useVariant(String variant) {
    wishes().variant = variant;
  }

  /** Searches a folder below the templates' root first in this request. */
  public void prependPath(String folder) {
    wishes().paths.add(0, folder);
  }

  /** Searches such a folder last. */
  public void appendPath(String folder) {
    wishes().paths.add(folder);
  }

  /**
   * Starts to render a template, in the action's layout and the client's format, or else in HTML.
   * It also works outside a request.
   *
   * @param name an action's, such as {@code edit}, or any, such as {@code posts/show}
   */
  public Rendering template(String name) {
    Wishes wishes = copyOfWishes();
    Stream<PageFormat> asked = wishes.exchange == null ? Stream.empty() : askedFor(wishes.exchange);
    return new Rendering(
        wishes,
        Stream.concat(asked, Stream.of(PageFormat.HTML)).distinct().toList(),
        (composer, formats) -> composer.template(name, formats));
  }

  /**
   * Starts to render jte source, by default as HTML with no layout. It needs a JDK.
   *
   * @param source a constant of the application: it is compiled and run as Java
   */
  public Rendering inline(String source) {
    return bare(site.get().jte.inline(source));
  }

  /** Starts to render finished markup, by default with no layout. */
  public Rendering html(Html content) {
    return bare(new Finished(content));
  }

  /** Returns the helpers, for use in Java. */
  public View view() {
    return new Composer(copyOfWishes(), null).view;
  }

  private static Stream<PageFormat> askedFor(Exchange exchange) {
    String format = exchange.request().format();
    if (!format.equals(PageFormat.TXT.label())
        || exchange.action().annotation(Writes.class).isPresent()) {
      return PageFormat.find(format).stream();
    }
    // An action that returns a string is plain text by default only, which is no wish of the
    // client's.
    exchange.response().addHeader("Vary", "Accept");
    return PageFormat.namedIn(exchange.request().header("Accept").orElse("")).stream();
  }

  private Rendering bare(TemplateEngine.Template template) {
    return new Rendering(
            copyOfWishes(),
            List.of(PageFormat.HTML),
            (composer, formats) -> new Found("inline", formats.get(0), template))
        .layout(Layout.NONE);
  }

  private Wishes wishes() {
    return Wishes.of(site.get(), exchange.detach());
  }

  private Wishes copyOfWishes() {
    Site known = site.get();
    try {
      return Wishes.of(known, exchange.detach()).copy();
    } catch (IllegalStateException outsideARequest) {
      return new Wishes(known, null);
    }
  }

  private record Finished(Html content) implements TemplateEngine.Template {
    @Override
    public Map<String, Class<?>> parameters() {
      return Map.of();
    }

    @Override
    public String render(Map<String, @Nullable Object> values, String format) {
      return content.markup();
    }
  }
}

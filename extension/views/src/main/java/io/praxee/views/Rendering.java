package io.praxee.views;

import io.praxee.Reply;
import io.praxee.views.internal.templates.Found;
import io.praxee.views.internal.templates.PageFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A page that a controller renders itself: set options, then take the {@link #text} or return the
 * {@link #reply}. Nothing is sent until the action returns, so rendering twice does no harm.
 */
public final class Rendering {
  private final Wishes wishes;
  private final BiFunction<Composer, List<PageFormat>, Found> source;
  private List<PageFormat> formats;
  private @Nullable Object subject;

  Rendering(
      Wishes wishes,
      List<PageFormat> formats,
      BiFunction<Composer, List<PageFormat>, Found> source) {
    this.wishes = wishes;
    this.formats = formats;
    this.source = source;
  }

  /** Gives a parameter of the template and its layout a value. */
  public Rendering with(String parameter, @Nullable Object value) {
    wishes.locals.put(parameter, value);
    return this;
  }

  /** Passes an object, as an action's result is passed: to the first parameter that can take it. */
  public Rendering of(Object subject) {
    this.subject = subject;
    return this;
  }

  /** Chooses the layout, or {@link Layout#NONE}. */
  public Rendering layout(String name) {
    wishes.layout = name;
    return this;
  }

  /** Chooses the locale. */
  public Rendering locale(Locale locale) {
    wishes.locale = locale;
    return this;
  }

  /** Takes the first of these formats that has the template, whatever the client asked for. */
  public Rendering formats(String first, String... further) {
    formats = Stream.concat(Stream.of(first), Stream.of(further)).map(PageFormat::named).toList();
    return this;
  }

  /** Renders to a string. */
  public String text() {
    Composer composer = new Composer(wishes, subject);
    return composer.page(source.apply(composer, formats));
  }

  /** Renders a reply with status 200. */
  public Reply<String> reply() {
    return reply(200);
  }

  /**
   * Renders a reply with the format's media type, to which a location or other headers can be
   * added.
   */
  public Reply<String> reply(int status) {
    Composer composer = new Composer(wishes, subject);
    Found template = source.apply(composer, formats);
    return Reply.of(status, composer.page(template))
        .mediaType(template.format().mediaType() + "; charset=UTF-8");
  }
}

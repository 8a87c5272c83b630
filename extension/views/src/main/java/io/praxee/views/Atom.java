package io.praxee.views;

import java.time.Instant;
import java.util.List;

/**
 * An entry of an Atom feed (RFC 4287), which {@link View#atomFeed} puts together. It is immutable.
 *
 * <pre>{@code
 * view.atomFeed("Posts", posts, post -> Atom.entry(post.title(), post.href(), post.updatedAt()))
 * }</pre>
 */
public final class Atom {
  private final String href;
  private final Instant updated;
  private final Xml element;
  private final boolean hasAuthor;

  private Atom(String href, Instant updated, Xml element, boolean hasAuthor) {
    this.href = href;
    this.updated = updated;
    this.element = element;
    this.hasAuthor = hasAuthor;
  }

  /** Returns an entry. The address of its page, made absolute, is also its id. */
  public static Atom entry(String title, String href, Instant updated) {
    return new Atom(
        href, updated, Xml.of("entry").add("title", title).add("updated", updated), false);
  }

  /** Returns a copy with an author. Without one, the feed's title stands in. */
  public Atom author(String name) {
    return new Atom(href, updated, element.add(Xml.of("author").add("name", name)), true);
  }

  /** Returns a copy with the moment at which it first appeared. */
  public Atom published(Instant moment) {
    return add(Xml.of("published").text(moment));
  }

  /** Returns a copy with a summary in plain text. */
  public Atom summary(String text) {
    return add(Xml.of("summary").text(text));
  }

  /** Returns a copy with its content. */
  public Atom content(Html content) {
    return add(Xml.of("content").attr("type", "html").text(content.markup()));
  }

  /** Returns a copy with categories. */
  public Atom categories(Iterable<String> terms) {
    return new Atom(
        href,
        updated,
        element.addAll(terms, term -> Xml.of("category").attr("term", term)),
        hasAuthor);
  }

  /** Returns a copy with any other element. */
  public Atom add(Xml child) {
    return new Atom(href, updated, element.add(child), hasAuthor);
  }

  static Xml feed(String title, String self, List<Atom> entries, View view) {
    Instant updated =
        entries.stream().map(entry -> entry.updated).max(Instant::compareTo).orElse(Instant.EPOCH);
    Xml feed =
        Xml.of("feed")
            .attr("xmlns", "http://www.w3.org/2005/Atom")
            .attr("xml:lang", view.locale().toLanguageTag())
            .add("id", self)
            .add("title", title)
            .add("updated", updated)
            .add(link("self", self));
    if (!entries.stream().allMatch(entry -> entry.hasAuthor)) {
      feed = feed.add(Xml.of("author").add("name", title));
    }
    return feed.addAll(
        entries,
        entry -> {
          String url = view.absolute(entry.href);
          return entry.element.add("id", url).add(link("alternate", url));
        });
  }

  private static Xml link(String relation, String url) {
    return Xml.of("link").attr("rel", relation).attr("href", url);
  }
}

package io.praxee.views;

import gg.jte.Content;
import gg.jte.TemplateOutput;
import io.praxee.views.internal.text.Markup;
import io.praxee.views.internal.text.Syntax;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An XML element, for documents that HTML's rules would refuse in a template. It is immutable, and
 * replaces characters that XML cannot hold.
 *
 * <pre>{@code
 * Xml.of("channel").add("title", title).addAll(posts, post -> Xml.of("item").add("pubDate", post.date()))
 * }</pre>
 */
public final class Xml implements Content {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_:.-]*");

  private final String name;
  private final Map<String, String> attributes;
  private final String content;

  private Xml(String name, Map<String, String> attributes, String content) {
    this.name = name;
    this.attributes = attributes;
    this.content = content;
  }

  /** Returns an empty element. */
  public static Xml of(String name) {
    return new Xml(checked(name), Map.of(), "");
  }

  /** Returns a copy with an attribute, unless the value is null. */
  public Xml attr(String attribute, @Nullable Object value) {
    if (value == null) {
      return this;
    }
    Map<String, String> more = new LinkedHashMap<>(attributes);
    more.put(checked(attribute), Syntax.XML.escapeAttribute(value.toString()));
    return new Xml(name, more, content);
  }

  /** Returns a copy with text at the end. */
  public Xml text(Object text) {
    return new Xml(name, attributes, content + Syntax.XML.escape(text.toString()));
  }

  /** Returns a copy with a child at the end. */
  public Xml add(Xml child) {
    return new Xml(name, attributes, content + child);
  }

  /** Returns a copy with a child that holds the text, unless that is null. */
  public Xml add(String child, @Nullable Object text) {
    return text == null ? this : add(of(child).text(text));
  }

  /** Returns a copy with a child for each item. */
  public <T> Xml addAll(Iterable<T> items, Function<? super T, Xml> child) {
    StringBuilder more = new StringBuilder(content);
    items.forEach(item -> more.append(child.apply(item)));
    return new Xml(name, attributes, more.toString());
  }

  /** Returns the element as a document in UTF-8. */
  public String document() {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + this;
  }

  @Override
  public void writeTo(TemplateOutput output) {
    output.writeUserContent(new Markup(toString(), Syntax.XML));
  }

  /** Returns the element's markup. */
  @Override
  public String toString() {
    StringBuilder markup = new StringBuilder("<").append(name);
    attributes.forEach(
        (key, value) -> markup.append(' ').append(key).append("=\"").append(value).append('"'));
    return markup + (content.isEmpty() ? "/>" : ">" + content + "</" + name + ">");
  }

  private static String checked(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "A name in XML starts with a letter, and has no spaces or markup.");
    }
    return name;
  }
}

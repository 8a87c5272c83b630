package io.praxee.views;

import gg.jte.Content;
import io.praxee.views.internal.text.Names;
import io.praxee.views.internal.text.Syntax;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An HTML element. It is immutable, and escapes what it is given.
 *
 * <pre>{@code
 * Tag.of("li").classes("tab", Map.of("active", current)).data("userId", 7).add(user.name())
 * }</pre>
 */
public final class Tag implements Html {
  private static final Pattern NAME = Pattern.compile("[A-Za-z_:@][\\w:.-]*");
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Pattern IGNORED_IN_URL = Pattern.compile("[\\x00-\\x20]");
  private static final Pattern SCRIPT_URL =
      Pattern.compile("(?i)javascript:|vbscript:|data:(?!image/(?!svg))");
  private static final Set<String> URLS =
      Set.of("action", "data", "formaction", "href", "poster", "src", "xlink:href");
  private static final Set<String> VOID =
      Set.of(
          "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source",
          "track", "wbr");

  private final String name;

  /** Each attribute as it is written after its name. */
  private final Map<String, String> attributes;

  private final String content;
  private final String before;
  private final String after;

  private Tag(
      String name, Map<String, String> attributes, String content, String before, String after) {
    this.name = name;
    this.attributes = attributes;
    this.content = content;
    this.before = before;
    this.after = after;
  }

  /** Returns an empty element. */
  public static Tag of(String name) {
    return new Tag(checked(name), Map.of(), "", "", "");
  }

  /**
   * Joins tokens with spaces, each once. A map gives the keys whose values are neither null nor
   * false, and an iterable its items.
   */
  public static String tokens(@Nullable Object... tokens) {
    Set<String> found = new LinkedHashSet<>();
    collect(Arrays.asList(tokens), found);
    found.remove("");
    return String.join(" ", found);
  }

  private static void collect(@Nullable Object token, Set<String> found) {
    if (token instanceof Map<?, ?> conditions) {
      conditions.forEach((key, condition) -> collect(isOn(condition) ? key : null, found));
    } else if (token instanceof Iterable<?> items) {
      items.forEach(item -> collect(item, found));
    } else if (isOn(token)) {
      SPACE.splitAsStream(String.valueOf(token)).forEach(found::add);
    }
  }

  private static boolean isOn(@Nullable Object value) {
    return value != null && !value.equals(false);
  }

  /**
   * Returns a copy with an attribute. True writes its name alone, and null or false removes it;
   * {@code aria-} and {@code data-} attributes spell both out. A URL that would run script is left
   * out.
   */
  public Tag attr(String attribute, @Nullable Object value) {
    String lower = checked(attribute).toLowerCase(Locale.ROOT);
    boolean spelt = lower.startsWith("aria-") || lower.startsWith("data-");
    Map<String, String> changed = new LinkedHashMap<>(attributes);
    if (value == null
        || (!spelt && value.equals(false))
        || (URLS.contains(lower) && runsScript(value.toString()))) {
      changed.remove(attribute);
    } else if (!spelt && value.equals(true)) {
      changed.put(attribute, "");
    } else {
      changed.put(attribute, "=\"" + Syntax.HTML.escapeAttribute(value.toString()) + "\"");
    }
    return new Tag(name, changed, content, before, after);
  }

  private static boolean runsScript(String url) {
    return SCRIPT_URL.matcher(IGNORED_IN_URL.matcher(url).replaceAll("")).lookingAt();
  }

  /** Returns a copy whose {@code class} is these {@link #tokens}. */
  public Tag classes(@Nullable Object... tokens) {
    String joined = tokens(tokens);
    return attr("class", joined.isEmpty() ? null : joined);
  }

  /** Returns a copy with a data attribute: {@code userId} becomes {@code data-user-id}. */
  public Tag data(String key, @Nullable Object value) {
    return attr("data-" + Names.snakeCase(key).replace('_', '-'), value);
  }

  /** Returns a copy with text at the end of its content. */
  public Tag add(@Nullable String text) {
    return add(Html.text(text));
  }

  /** Returns a copy with markup or a block at the end of its content. */
  public Tag add(Content more) {
    if (VOID.contains(name)) {
      throw new IllegalStateException("The element " + name + " has no content. Use an attribute.");
    }
    return new Tag(name, attributes, content + Html.join(more).markup(), before, after);
  }

  /** Returns a copy that brings neighbours, such as a field's error. */
  Tag between(String before, String after) {
    return new Tag(name, attributes, content, before + this.before, this.after + after);
  }

  @Override
  public String markup() {
    StringBuilder markup = new StringBuilder(before).append('<').append(name);
    attributes.forEach((attribute, value) -> markup.append(' ').append(attribute).append(value));
    markup.append('>');
    if (!VOID.contains(name)) {
      markup.append(content).append("</").append(name).append('>');
    }
    return markup.append(after).toString();
  }

  @Override
  public String toString() {
    return markup();
  }

  private static String checked(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "An element's or attribute's name has letters, digits, hyphens and colons.");
    }
    return name;
  }
}

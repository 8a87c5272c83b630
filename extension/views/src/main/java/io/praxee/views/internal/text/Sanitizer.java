package io.praxee.views.internal.text;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.owasp.html.CssSchema;
import org.owasp.html.HtmlPolicyBuilder;
import org.owasp.html.HtmlSanitizer;
import org.owasp.html.HtmlStreamEventReceiver;
import org.owasp.html.PolicyFactory;

/** A policy of the OWASP sanitizer. */
public final class Sanitizer {
  public static final List<String> TAGS =
      words(
          "a abbr b blockquote br cite code dd del dfn div dl dt em h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre q s samp small span strong sub sup time u ul var");
  public static final List<String> ATTRIBUTES =
      words("alt cite datetime height href lang src title width");

  private static final Set<String> SEPARATING =
      Set.copyOf(
          words(
              "address article blockquote br dd div dl dt figcaption footer h1 h2 h3 h4 h5 h6 header hr li ol p pre section table td th tr ul"));
  private static final PolicyFactory TEXT =
      new HtmlPolicyBuilder().allowElements(SEPARATING.toArray(String[]::new)).toFactory();

  private final PolicyFactory policy;

  public Sanitizer(Collection<String> tags, Collection<String> attributes) {
    HtmlPolicyBuilder builder =
        new HtmlPolicyBuilder()
            .allowElements(tags.toArray(String[]::new))
            .allowWithoutAttributes("span")
            .allowStandardUrlProtocols();
    for (String attribute : attributes) {
      if (attribute.equals("style")) {
        builder.allowStyling();
      } else {
        builder.allowAttributes(attribute).globally();
      }
    }
    policy = builder.toFactory();
  }

  public Markup clean(@Nullable String html) {
    Tags kept = new Tags();
    HtmlSanitizer.sanitize(Objects.requireNonNullElse(html, ""), policy.apply(kept));
    return new Markup(kept.out.toString(), Syntax.HTML);
  }

  /** Returns the harmless ones of the declarations of a {@code style} attribute. */
  public static String css(String declarations) {
    return Objects.requireNonNullElse(
        CssSchema.DEFAULT.toAttributePolicy().apply("span", "style", declarations), "");
  }

  /** Returns what a reader would see, as plain text. */
  public static String textOf(String html) {
    PlainText text = new PlainText();
    HtmlSanitizer.sanitize(html, TEXT.apply(text));
    return text.out.toString();
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  private abstract static class Receiver implements HtmlStreamEventReceiver {
    final StringBuilder out = new StringBuilder();

    @Override
    public void openDocument() {}

    @Override
    public void closeDocument() {}
  }

  /**
   * Writes what the policy let through. The library's own writer also encodes emoji, "=" and "@".
   */
  private static final class Tags extends Receiver {
    @Override
    public void openTag(String name, List<String> attributes) {
      out.append('<').append(name);
      for (int i = 0; i < attributes.size(); i += 2) {
        out.append(' ')
            .append(attributes.get(i))
            .append("=\"")
            .append(Syntax.HTML.escapeAttribute(attributes.get(i + 1)))
            .append('"');
      }
      out.append('>');
    }

    @Override
    public void closeTag(String name) {
      out.append("</").append(name).append('>');
    }

    @Override
    public void text(String text) {
      out.append(Syntax.HTML.escape(text));
    }
  }

  /** Keeps a space where a tag was all that stood between two words. */
  private static final class PlainText extends Receiver {
    private boolean gap;

    @Override
    public void openTag(String name, List<String> attributes) {
      gap = true;
    }

    @Override
    public void closeTag(String name) {
      gap = true;
    }

    @Override
    public void text(String text) {
      if (text.isEmpty()) {
        return;
      }
      if (gap
          && !out.isEmpty()
          && !Character.isWhitespace(out.charAt(out.length() - 1))
          && !Character.isWhitespace(text.charAt(0))) {
        out.append(' ');
      }
      gap = false;
      out.append(text);
    }
  }
}

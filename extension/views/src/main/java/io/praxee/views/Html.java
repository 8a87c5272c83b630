package io.praxee.views;

import gg.jte.Content;
import gg.jte.TemplateOutput;
import io.praxee.views.internal.text.Markup;
import io.praxee.views.internal.text.Output;
import io.praxee.views.internal.text.Syntax;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Markup, which a template writes as it is. In an attribute only its text is written, and in a
 * script it is escaped for a string.
 *
 * <pre>{@code
 * Html.join(Html.text(name), Tag.of("br"))
 * }</pre>
 */
public interface Html extends Content {
  /** Returns the markup. */
  String markup();

  /** Returns markup that shows the text. Null shows nothing. */
  static Html text(@Nullable String text) {
    return trusted(text == null ? "" : Syntax.HTML.escape(text));
  }

  /** Takes markup that the application vouches for. Never pass what a user wrote. */
  static Html trusted(String markup) {
    return new Markup(markup, Syntax.HTML);
  }

  /** Returns the pieces, one after the other. */
  static Html join(Content... pieces) {
    return join(List.of(pieces));
  }

  /** Returns the pieces, one after the other. */
  static Html join(Iterable<? extends Content> pieces) {
    StringBuilder joined = new StringBuilder();
    pieces.forEach(piece -> joined.append(Output.capture(piece, Syntax.HTML).markup()));
    return trusted(joined.toString());
  }

  /** Makes a paragraph of what stands between blank lines, and keeps other line breaks. */
  default Html paragraphs() {
    return paragraphs(Tag.of("p"));
  }

  /** Like {@link #paragraphs()}, with another element round each. */
  default Html paragraphs(Tag wrapper) {
    StringJoiner wrapped = new StringJoiner("\n\n").setEmptyValue(wrapper.markup());
    for (String part : markup().replace("\r\n", "\n").replace('\r', '\n').split("\n\n+", -1)) {
      if (!part.isEmpty()) {
        int end = part.length() - 1;
        String broken = part.substring(0, end).replace("\n", "\n<br />") + part.charAt(end);
        wrapped.add(wrapper.add(trusted(broken)).markup());
      }
    }
    return trusted(wrapped.toString());
  }

  @Override
  default void writeTo(TemplateOutput output) {
    output.writeUserContent(trusted(markup()));
  }
}

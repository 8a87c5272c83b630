package io.praxee.views.internal.text;

import gg.jte.Content;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import io.praxee.views.Html;
import org.jspecify.annotations.Nullable;

/** jte's escaping by context, extended to finished markup and to syntaxes other than HTML. */
public final class Output extends OwaspHtmlTemplateOutput {
  private final StringOutput written;
  private final Syntax syntax;
  private boolean inAttribute;
  private boolean inScript;

  public Output(Syntax syntax) {
    this(new StringOutput(1024), syntax);
  }

  private Output(StringOutput written, Syntax syntax) {
    super(written);
    this.written = written;
    this.syntax = syntax;
  }

  /** Runs a block, and returns what it wrote. */
  public static Markup capture(Content content, Syntax syntax) {
    Output output = new Output(syntax);
    output.writeUserContent(content);
    return new Markup(output.toString(), syntax);
  }

  @Override
  public void setContext(@Nullable String tag, @Nullable String attribute) {
    super.setContext(tag, attribute);
    inAttribute = attribute != null;
    inScript = "script".equalsIgnoreCase(tag);
  }

  @Override
  public void writeUserContent(@Nullable String text) {
    if (text == null) {
      return;
    }
    if (syntax == Syntax.HTML) {
      super.writeUserContent(text);
    } else {
      writeContent(syntax.escape(text));
    }
  }

  @Override
  public void writeUserContent(@Nullable Content content) {
    if (content == null) {
      return;
    }
    if (content instanceof Html html && syntax == Syntax.HTML && inAttribute) {
      writeUserContent(Sanitizer.textOf(html.markup()));
    } else if (content instanceof Markup finished
        && (finished.syntax() != syntax || (syntax == Syntax.HTML && inScript))) {
      writeUserContent(finished.markup());
    } else if (syntax == Syntax.HTML) {
      super.writeUserContent(content);
    } else {
      content.writeTo(this);
    }
  }

  @Override
  public String toString() {
    return written.toString();
  }
}

package io.praxee.views.internal.text;

import gg.jte.TemplateOutput;
import io.praxee.views.Html;

/** Finished output. In a template of another syntax it is written as text. */
public record Markup(String markup, Syntax syntax) implements Html {
  @Override
  public void writeTo(TemplateOutput output) {
    output.writeContent(markup);
  }

  @Override
  public boolean isEmptyContent() {
    return markup.isEmpty();
  }

  @Override
  public String toString() {
    return markup;
  }
}

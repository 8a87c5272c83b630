package io.praxee.views.internal.text;

import java.util.HexFormat;

/** The language of a template's output, which decides how text is escaped in it. */
public enum Syntax {
  HTML,
  XML,
  /** The inside of a string in JavaScript or JSON. */
  SCRIPT,
  PLAIN;

  /** Returns the text so that it stays text, in content and in quotes alike. */
  public String escape(String text) {
    if (this == PLAIN) {
      return text;
    }
    StringBuilder escaped = new StringBuilder(text.length() + 16);
    for (int i = 0; i < text.length(); ) {
      int point = text.codePointAt(i);
      i += Character.charCount(point);
      if (this == SCRIPT) {
        appendToScript(point, escaped);
      } else {
        appendToMarkup(point, escaped);
      }
    }
    return escaped.toString();
  }

  /** Also escapes tabs and line breaks, which XML would turn into spaces. */
  public String escapeAttribute(String text) {
    return escape(text).replace("\t", "&#9;").replace("\n", "&#10;").replace("\r", "&#13;");
  }

  private void appendToMarkup(int point, StringBuilder out) {
    switch (point) {
      case '&' -> out.append("&amp;");
      case '<' -> out.append("&lt;");
      case '>' -> out.append("&gt;");
      case '"' -> out.append("&quot;");
      case '\'' -> out.append("&#39;");
      default -> out.appendCodePoint(this == XML && !fitsXml(point) ? 0xFFFD : point);
    }
  }

  /** One character that XML forbids would make a whole feed unreadable. */
  private static boolean fitsXml(int point) {
    return point < ' '
        ? point == '\t' || point == '\n' || point == '\r'
        : point < 0xD800 || (point > 0xDFFF && point != 0xFFFE && point != 0xFFFF);
  }

  private static void appendToScript(int point, StringBuilder out) {
    if (point < ' ' || point == 0x2028 || point == 0x2029 || "\\\"'`$<>&".indexOf(point) >= 0) {
      out.append("\\u").append(HexFormat.of().toHexDigits((char) point));
    } else {
      out.appendCodePoint(point);
    }
  }
}

package io.praxee.core.internal.binding.syntax;

import io.praxee.core.internal.binding.tree.Sink;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;

/** Writes XML in the form that {@link XmlParser} reads back: an element for each value. */
public final class XmlSink implements Sink {
  static final String ITEM = "item";

  /** The element for a key that is no XML name. Its attribute {@code key} holds the key. */
  static final String ENTRY = "_";

  private static final Pattern NAME =
      Pattern.compile("(?!(?i:xml)|_$)[A-Za-z_][A-Za-z0-9_.-]{0,200}");

  private final Writer out;
  private final Deque<String> open = new ArrayDeque<>();
  private String nextKey;

  public XmlSink(OutputStream out, String root) throws IOException {
    this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    this.nextKey = root;
    this.out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
  }

  public void finish() throws IOException {
    out.flush();
  }

  @Override
  public void beginObject() throws IOException {
    open.push(start(""));
  }

  @Override
  public void key(String key) {
    nextKey = key;
  }

  @Override
  public void endObject() throws IOException {
    end(open.pop());
  }

  @Override
  public void beginList() throws IOException {
    beginObject();
  }

  @Override
  public void endList() throws IOException {
    endObject();
  }

  @Override
  public void text(String value) throws IOException {
    String element = start("");
    escaped(value, false);
    end(element);
  }

  @Override
  public void number(String literal) throws IOException {
    text(literal);
  }

  @Override
  public void truth(boolean value) throws IOException {
    text(String.valueOf(value));
  }

  @Override
  public void nothing() throws IOException {
    end(start(" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" xsi:nil=\"true\""));
  }

  private String start(String attributes) throws IOException {
    boolean named = NAME.matcher(nextKey).matches();
    String element = named ? nextKey : ENTRY;
    out.append('<').append(element).append(attributes);
    if (!named) {
      out.write(" key=\"");
      escaped(nextKey, true);
      out.write('"');
    }
    out.write('>');
    nextKey = ITEM;
    return element;
  }

  private void end(String element) throws IOException {
    out.append("</").append(element).append('>');
  }

  private void escaped(String text, boolean inAttribute) throws IOException {
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      int width = Character.charCount(c);
      switch (c) {
        case '<' -> out.write("&lt;");
        case '>' -> out.write("&gt;");
        case '&' -> out.write("&amp;");
        case '\r' -> out.write("&#13;");
        case '"', '\n', '\t' -> out.write(inAttribute ? "&#" + c + ";" : Character.toString(c));
        default -> {
          if (isAllowed(c)) {
            out.write(text, at, width);
          } else {
            out.write('\uFFFD');
          }
        }
      }
      at += width;
    }
  }

  /** XML 1.0 has no way to write the other characters, not even as references. */
  private static boolean isAllowed(int c) {
    return (c >= ' ' && c < Character.MIN_SURROGATE)
        || (c > Character.MAX_SURROGATE && c != 0xFFFE && c != 0xFFFF);
  }
}

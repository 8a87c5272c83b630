package io.praxee.views;

import io.praxee.views.internal.text.Names;
import io.praxee.views.internal.text.Sanitizer;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Helpers that take plain text and return plain text, which a template then escapes. Lengths count
 * what a reader sees as one character.
 *
 * <pre>{@code
 * Text.truncate(post.body(), 140)
 * }</pre>
 */
public final class Text {
  private static final Pattern CHARACTER = Pattern.compile("\\X");
  private static final Pattern ONE = Pattern.compile("1(\\.0+)?");
  private static final Pattern SPECIAL_IN_SCRIPT =
      Pattern.compile("\r\n|<(?=[/!]).|[\\\\\r\n\"'`$\u2028\u2029]");

  private Text() {}

  /** Cuts text to 30 characters, of which the last three are dots. */
  public static String truncate(@Nullable String text) {
    return truncate(text, 30);
  }

  /** Cuts text to a length, of which the last three characters are dots. */
  public static String truncate(@Nullable String text, int length) {
    return truncate(text, length, "...", "");
  }

  /**
   * Cuts text so that it fits a length together with the omission.
   *
   * @param separator where the cut should fall if it can, such as a space; empty for anywhere
   */
  public static String truncate(
      @Nullable String text, int length, String omission, String separator) {
    if (text == null || offset(text, length) == text.length()) {
      return Objects.requireNonNullElse(text, "");
    }
    int stop = offset(text, length - width(omission));
    int gap = separator.isEmpty() ? -1 : text.lastIndexOf(separator, stop);
    return text.substring(0, gap < 0 ? stop : gap) + omission;
  }

  /** Returns a phrase's first occurrence, in any case, with characters on each side; else null. */
  public static @Nullable String excerpt(@Nullable String text, String phrase, int radius) {
    return excerpt(text, phrase, radius, "...", "");
  }

  /**
   * Like {@link #excerpt(String, String, int)}, with another mark for what is left out.
   *
   * @param separator what parts the words that the radius counts; empty to count characters
   */
  public static @Nullable String excerpt(
      @Nullable String text, String phrase, int radius, String omission, String separator) {
    if (text == null) {
      return null;
    }
    Matcher found =
        (phrase.isEmpty()
                ? CHARACTER
                : Pattern.compile(
                    phrase, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE))
            .matcher(text);
    if (!found.find()) {
      return null;
    }
    List<String> before = pieces(text.substring(0, found.start()), separator);
    List<String> after = pieces(text.substring(found.end()), separator);
    // With a separator, the piece next to the phrase is the rest of its own word.
    long reach = Math.max(0, radius) + (separator.isEmpty() ? 0L : 1L);
    int first = (int) Math.max(0, before.size() - reach);
    int last = (int) Math.min(after.size(), reach);
    String kept =
        String.join(separator, before.subList(first, before.size()))
            + found.group()
            + String.join(separator, after.subList(0, last));
    return (first > 0 ? omission : "") + kept.strip() + (last < after.size() ? omission : "");
  }

  /** Returns a count and an English noun, which is made plural unless the count is 1. */
  public static String pluralize(@Nullable Object count, String singular) {
    return pluralize(count, singular, Names.plural(singular));
  }

  /** Returns a count and the noun that fits it. Null counts as 0. */
  public static String pluralize(@Nullable Object count, String singular, String plural) {
    String number = Objects.toString(count, "0");
    return number + " " + (ONE.matcher(number).matches() ? singular : plural);
  }

  /** Breaks lines at spaces so that they fit a width. A longer word stays whole. */
  public static String wordWrap(String text, int width) {
    return wordWrap(text, width, "\n");
  }

  /** Like {@link #wordWrap(String, int)}, with another sequence between the lines. */
  public static String wordWrap(String text, int width, String lineBreak) {
    StringJoiner lines = new StringJoiner(lineBreak);
    for (String line :
        (text.endsWith("\n") ? text.substring(0, text.length() - 1) : text).split("\n", -1)) {
      StringJoiner filling = new StringJoiner(" ");
      int used = -1;
      for (String word : line.split(" ", -1)) {
        if (used > 0 && !word.isEmpty() && used + 1 + width(word) > width) {
          lines.add(filling.toString().stripTrailing());
          filling = new StringJoiner(" ");
          used = -1;
        }
        filling.add(word);
        used += 1 + width(word);
      }
      lines.add(filling.toString());
    }
    return lines.toString();
  }

  /**
   * Returns what a reader would see of HTML: no tags, comments or scripts, and entities decoded.
   */
  public static String stripTags(@Nullable String html) {
    return html == null ? "" : Sanitizer.textOf(html);
  }

  /** Returns the harmless ones of the declarations of a {@code style} attribute. */
  public static String sanitizeCss(@Nullable String declarations) {
    return declarations == null ? "" : Sanitizer.css(declarations);
  }

  /**
   * Escapes text for a JavaScript string in code that Java puts together. Templates do so unasked.
   */
  public static String escapeJavaScript(@Nullable String text) {
    return text == null
        ? ""
        : SPECIAL_IN_SCRIPT
            .matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        switch (found.group()) {
                          case "\r\n", "\r", "\n" -> "\\n";
                          case "</", "<!" -> "<\\" + found.group().charAt(1);
                          case "\u2028" -> "\\u2028";
                          case "\u2029" -> "\\u2029";
                          default -> "\\" + found.group();
                        }));
  }

  private static List<String> pieces(String text, String separator) {
    return separator.isEmpty()
        ? CHARACTER.matcher(text).results().map(MatchResult::group).toList()
        : List.of(text.split(Pattern.quote(separator), -1));
  }

  private static int width(String text) {
    return (int) CHARACTER.matcher(text).results().count();
  }

  /** Returns the index after that many characters, or the text's length. */
  private static int offset(String text, int characters) {
    Matcher next = CHARACTER.matcher(text);
    int end = 0;
    for (int i = 0; i < characters && next.find(); i++) {
      end = next.end();
    }
    return end;
  }
}

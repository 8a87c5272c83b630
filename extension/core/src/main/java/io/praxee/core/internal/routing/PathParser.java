package io.praxee.core.internal.routing;

import io.praxee.core.internal.routing.PathPart.Capture;
import io.praxee.core.internal.routing.PathPart.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Reads the path of a route. A wrong one is refused with a message that gives the remedy. */
final class PathParser {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_-]*");

  private PathParser() {}

  static List<PathPart> parse(String declared) {
    String path = declared.startsWith("/") ? declared : "/" + declared;
    List<PathPart> parts = new ArrayList<>();
    StringBuilder literal = new StringBuilder();
    int at = 0;
    while (at < path.length()) {
      char c = path.charAt(at++);
      if (c == '{' || c == '*') {
        if (literal.isEmpty()) {
          throw new IllegalArgumentException(
              "has two captures with nothing between them. Separate them, as in {a}_{b}.");
        }
        parts.add(new Literal(literal.toString()));
        literal.setLength(0);
        int end = c == '*' ? at : afterClosingBrace(path, at);
        parts.add(
            c == '*'
                ? new Capture(PathPattern.SPLAT, null, true)
                : capture(path.substring(at, end - 1)));
        at = end;
      } else if (c <= ' ' || "}?#%;".indexOf(c) >= 0) {
        throw new IllegalArgumentException(
            "has a \"" + c + "\" outside a capture. Write the path as plain text, with no query.");
      } else if (c == ':' && path.charAt(at - 2) == '/') {
        throw new IllegalArgumentException(
            "has a segment that starts with a colon. Write a capture as {id}.");
      } else if (c == '/' && at > 1 && path.charAt(at - 2) == '/') {
        throw new IllegalArgumentException("has an empty segment. Remove one of the two slashes.");
      } else if (c != '/' || at < path.length()) {
        literal.append(c);
      }
    }
    if (!literal.isEmpty()) {
      parts.add(new Literal(literal.toString()));
    }
    return parts;
  }

  private static int afterClosingBrace(String path, int start) {
    int depth = 1;
    int at = start;
    while (at < path.length()) {
      char c = path.charAt(at++);
      if (c == '\\') {
        at++;
      } else if (c == '{') {
        depth++;
      } else if (c == '}' && --depth == 0) {
        return at;
      }
    }
    throw new IllegalArgumentException("has a \"{\" that is never closed. Add the \"}\".");
  }

  private static Capture capture(String inside) {
    int colon = inside.indexOf(':');
    String head = (colon < 0 ? inside : inside.substring(0, colon)).strip();
    boolean wildcard = head.endsWith("*");
    String name = wildcard ? head.substring(0, head.length() - 1) : head;
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "captures \"" + name + "\", which is no name. Write {name}, {name:regex} or {name*}.");
    }
    try {
      return new Capture(
          name, colon < 0 ? null : Pattern.compile(inside.substring(colon + 1).strip()), wildcard);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          "has a pattern for \""
              + name
              + "\" that is no regular expression: "
              + e.getDescription()
              + ". Correct it.",
          e);
    }
  }
}

package io.praxee.core.internal.routing;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A piece of a route's path. */
sealed interface PathPart {
  /** Text that must stand there. Its slashes separate segments. */
  record Literal(String text, String decoded) implements PathPart {
    Literal(String text) {
      this(text, text.replace('/', RequestPath.SEPARATOR));
    }
  }

  /** Text that is handed to a parameter. A wildcard may span segments. */
  record Capture(String name, @Nullable Pattern pattern, boolean wildcard) implements PathPart {
    Capture renamed(String other) {
      return new Capture(other, pattern, wildcard);
    }
  }
}

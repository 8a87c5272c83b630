package io.praxee.core.internal.binding;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;

/** A request before any conversion. */
public interface RawInput {
  /** Returns the decoded captures and fixed values. Only {@code splat} can have several texts. */
  Map<String, List<String>> captures();

  /** Returns the query as sent, not decoded, or empty text. */
  String rawQuery();

  /** Returns the lines of a header, whose name may be in any case. */
  List<String> headerLines(String name);

  /** Returns the unread body, which has no limit of its own. */
  InputStream body() throws IOException;
}

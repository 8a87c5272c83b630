package io.praxee.cdi.internal.rest;

import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Spares the server from parsing the same few media types for each response. */
final class ContentTypes {

  private static final int MOST_KEPT = 256;
  private static final Map<String, MediaType> KEPT = new ConcurrentHashMap<>();

  private ContentTypes() {}

  static Object parsed(String text) {
    MediaType type = KEPT.get(text);
    if (type != null) {
      return type;
    }
    return KEPT.size() >= MOST_KEPT || text.startsWith("multipart/")
        ? text
        : KEPT.computeIfAbsent(text, MediaType::valueOf);
  }
}

package io.praxee.core.internal.callers;

import io.praxee.Exchange;
import io.praxee.IncomingRequest;
import io.praxee.ReplyException;
import io.praxee.Upload;
import io.praxee.core.internal.support.Digests;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Sums up what a request asks for. Spacing, the order of keys and multipart boundaries do not
 * count.
 */
final class Fingerprint {
  private final MessageDigest digest = Digests.start();

  private Fingerprint() {}

  static String of(Exchange exchange) throws IOException {
    IncomingRequest request = exchange.request();
    Fingerprint print = new Fingerprint();
    // No Java name counts, so that a repeat still fits after a release that renamed the action.
    print.add(request.method());
    print.add(request.baseUrl().relativize(request.url()).getRawPath());
    print.add(request.version().orElse(""));
    print.add(request.queryValues().plain());
    Object payload = request.payload(Object.class).orElse(null);
    Object parsed =
        exchange.action().payload().isPresent()
            ? request.bodyValues().plain()
            : undeclared(request);
    boolean raw =
        payload instanceof String || payload instanceof byte[] || payload instanceof Upload;
    print.add(parsed == null && raw ? payload : parsed);
    return Digests.finish(print.digest);
  }

  /** An action with no payload may still read the body, but not one that cannot be parsed. */
  private static @Nullable Object undeclared(IncomingRequest request) {
    try {
      return request.bodyValues().plain();
    } catch (ReplyException unreadable) {
      return null;
    }
  }

  private void add(@Nullable Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      Digests.add(digest, "object " + map.size());
      for (Map.Entry<?, ?> member : new TreeMap<Object, Object>(map).entrySet()) {
        add(member.getKey());
        add(member.getValue());
      }
    } else if (value instanceof List<?> items) {
      Digests.add(digest, "list " + items.size());
      for (Object item : items) {
        add(item);
      }
    } else if (value instanceof byte[] bytes) {
      Digests.add(digest, "bytes " + bytes.length);
      digest.update(bytes);
    } else if (value instanceof Upload upload) {
      Digests.add(
          digest, "file " + upload.size() + " " + upload.mediaType() + " " + upload.fileName());
      try (InputStream in = new DigestInputStream(upload.open(), digest)) {
        in.transferTo(OutputStream.nullOutputStream());
      }
    } else {
      Digests.add(digest, (value instanceof String ? "text " : "literal ") + value);
    }
  }
}

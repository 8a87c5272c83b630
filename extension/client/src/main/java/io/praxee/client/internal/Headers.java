package io.praxee.client.internal;

import io.praxee.Api;
import io.praxee.core.internal.routing.Versions;
import io.praxee.model.ApiModel;
import java.util.Map;
import java.util.TreeMap;

/** Makes the headers of requests. */
public final class Headers {
  private Headers() {}

  /** Returns a copy that can be changed, and that ignores the case of names. */
  public static <V> Map<String, V> copyOf(Map<String, V> headers) {
    Map<String, V> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    copy.putAll(headers);
    return copy;
  }

  public static boolean canHold(String value) {
    return value.chars().allMatch(c -> c == '\t' || (c >= ' ' && c < 127));
  }

  /** The JDK would send a question mark for what is not ASCII. The value may be a secret. */
  public static String checked(String name, String value) {
    if (!canHold(value)) {
      throw new IllegalArgumentException(
          "The header " + name + " holds a character that is not printable ASCII. Encode it.");
    }
    return value;
  }

  /** Returns {@code Accept}, and the version wherever the API takes it in a header. */
  public static Map<String, String> asking(String mediaType, ApiModel api, String version) {
    Map<String, String> headers = copyOf(Map.of("Accept", mediaType));
    if (!version.isEmpty() && api.versionBy().contains(Api.VersionBy.HEADER)) {
      headers.put(Versions.HEADER, version);
    } else if (!version.isEmpty() && api.versionBy().contains(Api.VersionBy.MEDIA_TYPE)) {
      headers.put("Accept", mediaType + "; version=" + version);
    }
    return headers;
  }
}

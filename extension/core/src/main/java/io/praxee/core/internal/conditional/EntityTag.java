package io.praxee.core.internal.conditional;

import io.praxee.core.internal.http.PercentCoding;
import io.praxee.core.internal.support.Digests;
import java.util.ArrayList;
import java.util.List;

/**
 * An {@code ETag}. Praxee's own are a version and, after a semicolon, what tells its
 * representations apart.
 */
record EntityTag(boolean weak, String opaque) {
  private static final int LONGEST_VERSION = 64;

  static EntityTag of(String version, String variant) {
    String encoded = PercentCoding.encode(version);
    return new EntityTag(
        false,
        (encoded.length() > LONGEST_VERSION ? Digests.of(version) : encoded)
            + (variant.isEmpty() ? "" : ";" + variant));
  }

  /** Reads a list of tags. A malformed one is empty, and so matches nothing. */
  static List<EntityTag> parseAll(String header) {
    List<EntityTag> tags = new ArrayList<>();
    int at = 0;
    while (at < header.length()) {
      if (" \t,".indexOf(header.charAt(at)) >= 0) {
        at++;
        continue;
      }
      boolean weak = header.startsWith("W/", at);
      int open = weak ? at + 2 : at;
      int close = header.indexOf('"', open + 1);
      if (!header.startsWith("\"", open) || close < 0) {
        return List.of();
      }
      tags.add(new EntityTag(weak, header.substring(open + 1, close)));
      at = close + 1;
    }
    return tags;
  }

  /** Returns the tag that all representations of this version share. */
  EntityTag withoutVariant() {
    int semicolon = opaque.indexOf(';');
    return semicolon < 0 ? this : new EntityTag(weak, opaque.substring(0, semicolon));
  }

  boolean matchesStrongly(EntityTag other) {
    return !weak && !other.weak && opaque.equals(other.opaque);
  }

  @Override
  public String toString() {
    return (weak ? "W/\"" : "\"") + opaque + "\"";
  }
}

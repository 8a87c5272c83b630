package io.praxee.core.internal.query;

import io.praxee.core.internal.http.PercentCoding;
import java.net.URI;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes the addresses of other pages: the request's own, with only its paging replaced. */
final class PageLinks {
  private static final Set<String> PAGING = Set.of("pagination", "limit", "offset");

  private final String start;
  private final Paging paging;
  private final String count;

  PageLinks(URI url, Paging paging, PagingRules rules) {

    this.start =
        url.getScheme() + "://" + url.getRawAuthority() + url.getRawPath() + "?" + keptFrom(url);
    this.paging = paging;
    this.count = paging.counted() == rules.totalCount() ? "" : "total_count=" + paging.counted();
  }

  /** Returns the parameters that are not about paging, each followed by an ampersand. */
  static String keptFrom(URI url) {
    StringBuilder kept = new StringBuilder();
    for (String pair : Objects.requireNonNullElse(url.getRawQuery(), "").split("&", -1)) {
      String key = PercentCoding.decode(pair.split("=", 2)[0]);
      if (!pair.isEmpty() && (key == null || !PAGING.contains(key))) {
        kept.append(pair).append('&');
      }
    }
    // Clients that split the header at commas and semicolons are common.
    return kept.toString().replace(",", "%2C").replace(";", "%3B");
  }

  /**
   * Returns a header's value, without the least useful links if a server would find it too long.
   */
  static String header(Map<String, URI> links, int maxLength) {
    StringJoiner header = new StringJoiner(", ");
    links.forEach(
        (relation, address) -> {
          String link = "<" + address.toASCIIString() + ">; rel=\"" + relation + "\"";
          if (relation.equals("next") || header.length() + link.length() + 2 <= maxLength) {
            header.add(link);
          }
        });
    return header.toString();
  }

  /** {@code last} is the page's last item if more follow, and otherwise null. */
  Map<String, URI> around(@Nullable Object last, OptionalLong total) {
    Map<String, URI> links = new LinkedHashMap<>();
    int size = paging.size();
    if (paging.style() == Paging.Style.CURSOR) {
      String by = "by=" + paging.order().get(0).path() + ",";
      if (last != null) {
        links.put("next", paginated(by + "after=" + Cursors.of(last, paging.order()) + ","));
      }
      links.put("first", paginated(by));
    } else {
      if (last != null) {
        links.put("next", skipping((long) paging.offset() + size));
      }
      if (paging.offset() > 0) {
        links.put("prev", skipping(Math.max(0, paging.offset() - size)));
      }
      links.put("first", skipping(0));
      total.ifPresent(all -> links.put("last", skipping(Math.max(0, all - 1) / size * size)));
    }
    return Collections.unmodifiableMap(links);
  }

  private URI skipping(long offset) {
    if (paging.style() == Paging.Style.NUMBER) {
      return paginated("page=" + (offset / paging.size() + 1) + ",");
    }
    return URI.create(
        start
            + "limit="
            + paging.size()
            + "&offset="
            + offset
            + (count.isEmpty() ? "" : "&pagination=" + PercentCoding.encode(count)));
  }

  private URI paginated(String where) {
    return URI.create(
        start
            + "pagination="
            + PercentCoding.encode(
                where + "items=" + paging.size() + (count.isEmpty() ? "" : "," + count)));
  }
}

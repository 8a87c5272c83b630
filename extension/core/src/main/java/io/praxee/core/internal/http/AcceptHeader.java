package io.praxee.core.internal.http;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The media ranges that a client accepts, weighed as RFC 9110 says. */
public final class AcceptHeader {
  private static final Pattern WEIGHT = Pattern.compile("[01](?:\\.[0-9]*)?|\\.[0-9]+");
  private static final Pattern VERSIONED =
      Pattern.compile("(vnd\\..+?)\\.v([0-9][0-9a-z._-]*)(\\+[^+]+)?");

  private final List<Range> ranges = new ArrayList<>();

  /**
   * Reads the header. Ranges that make no sense are left out, and with none left all is accepted.
   */
  public AcceptHeader(String header) {
    for (String part : HeaderValues.split(header, ',')) {
      MediaType.parse(part).map(AcceptHeader::range).ifPresent(ranges::add);
    }
  }

  /** Returns the API version that the most wanted range with one names. */
  public Optional<String> version() {
    Range best = null;
    for (Range range : ranges) {
      if (!range.version().isEmpty() && range.weight() > (best == null ? 0 : best.weight())) {
        best = range;
      }
    }
    return Optional.ofNullable(best).map(Range::version);
  }

  /**
   * Returns the position of the most wanted offer, or -1 if none is acceptable. Between equal
   * weights one that the client named beats one that it only allows, and then the first wins.
   */
  public int choose(List<MediaType> offers) {
    if (ranges.isEmpty()) {
      return offers.isEmpty() ? -1 : 0;
    }
    int chosen = -1;
    double chosenWeight = 0;
    int chosenPrecision = Integer.MAX_VALUE;
    for (int i = 0; i < offers.size(); i++) {
      double weight = 0;
      int precision = 0;
      for (Range range : ranges) {
        int fit = range.precision(offers.get(i));
        if (fit > precision || (fit > 0 && fit == precision && range.weight() > weight)) {
          precision = fit;
          weight = range.weight();
        }
      }
      if (weight > chosenWeight || (weight == chosenWeight && precision > chosenPrecision)) {
        chosen = i;
        chosenWeight = weight;
        chosenPrecision = precision;
      }
    }
    return chosen;
  }

  /** Returns the vendor type by which the client asked for that offer in that version. */
  public Optional<MediaType> nameOf(MediaType offer, String version) {
    return ranges.stream()
        .filter(range -> range.weight() > 0 && range.precision(offer) > 2)
        .filter(range -> range.version().equals(version) && range.isVendorType())
        .map(Range::sent)
        .findFirst();
  }

  private static Range range(MediaType range) {
    String q = range.parameters().get("q");
    double weight =
        q != null && WEIGHT.matcher(q).matches() ? Math.min(1, Double.parseDouble(q)) : 1;
    Matcher versioned = VERSIONED.matcher(range.subtype());
    if (versioned.matches()) {
      String suffix = Objects.requireNonNullElse(versioned.group(3), "+json");
      return new Range(range, versioned.group(1) + suffix, versioned.group(2), weight);
    }
    return new Range(
        range, range.subtype(), range.parameters().getOrDefault("version", ""), weight);
  }

  private record Range(MediaType sent, String unversioned, String version, double weight) {
    boolean isVendorType() {
      return !unversioned.equals(sent.subtype());
    }

    /** Returns how closely this names the offer, or 0 if it does not cover it. */
    int precision(MediaType offer) {
      if (!sent.type().equals(offer.type())) {
        return sent.type().equals("*") ? 1 : 0;
      }
      if (sent.subtype().equals(offer.subtype()) || unversioned.equals(offer.subtype())) {
        return 4;
      }
      // A vendor type for a whole API says only which version and which syntax.
      if (!version.isEmpty() && unversioned.endsWith("+" + offer.subtype())) {
        return 3;
      }
      return sent.subtype().equals("*") ? 2 : 0;
    }
  }
}

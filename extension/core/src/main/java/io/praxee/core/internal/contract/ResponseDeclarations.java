package io.praxee.core.internal.contract;

import io.praxee.Responds;
import io.praxee.core.internal.http.HeaderValues;
import io.praxee.core.internal.http.MediaType;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.internal.StatusPhrases;
import io.praxee.model.ResponseHeader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * Gathers what the contract, callbacks, plugins and Praxee itself say that an action can answer.
 */
public final class ResponseDeclarations {
  private final String place;
  private final Mistakes mistakes;
  private final Map<Integer, Responds> declared = new HashMap<>();
  private final SortedMap<Integer, String> descriptions = new TreeMap<>();
  private final Map<Integer, List<ResponseHeader>> headers = new HashMap<>();

  private final Set<String> errorMediaTypes = new LinkedHashSet<>();

  ResponseDeclarations(String place, Mistakes mistakes) {
    this.place = place;
    this.mistakes = mistakes;
  }

  /** Takes a declaration, unless a nearer one has the same status. */
  public void declare(Responds response) {
    if (declared.putIfAbsent(response.value(), response) != null) {
      return;
    }
    add(response.value(), "");
    if (!response.doc().isEmpty()) {
      descriptions.replace(response.value(), response.doc());
    }
    if (!response.mediaType().isEmpty() && MediaType.parse(response.mediaType()).isEmpty()) {
      mistakes.add(
          place,
          "@Responds has \""
              + response.mediaType()
              + "\", which is no media type. Write one like text/csv.");
    }
    for (String header : response.headers()) {
      String[] parts = header.split(":", 2);
      addHeader(
          response.value(),
          new ResponseHeader(parts[0].strip(), true, parts.length > 1 ? parts[1].strip() : "", ""));
    }
  }

  public void add(int status, String description) {
    if (status < 200 || status > 599) {
      mistakes.add(place, "it declares the status " + status + ". Declare one from 200 to 599.");
    } else {
      descriptions.merge(
          status, description, (earlier, later) -> earlier.isEmpty() ? later : earlier);
    }
  }

  public void addHeader(int status, ResponseHeader header) {
    if (!HeaderValues.isToken(header.name()) || !isPattern(header.pattern())) {
      mistakes.add(
          place,
          "the response "
              + status
              + " declares the header \""
              + header.name()
              + "\" with the pattern \""
              + header.pattern()
              + "\". Write \"Name\" or \"Name: regex\".");
      return;
    }
    List<ResponseHeader> known = headers.computeIfAbsent(status, key -> new ArrayList<>());
    if (known.stream().noneMatch(other -> other.name().equalsIgnoreCase(header.name()))) {
      known.add(header);
    }
  }

  void addErrorMediaType(String mediaType) {
    if (MediaType.parse(mediaType).isEmpty()) {
      mistakes.add(
          place,
          "a plugin declares errors in \""
              + mediaType
              + "\", which is no media type. Write one like text/html.");
    } else {
      errorMediaTypes.add(mediaType);
    }
  }

  /** Returns the media types of errors: that of the error shape, and those that plugins added. */
  public List<String> errorMediaTypes(String ofShape) {
    return Stream.concat(Stream.of(ofShape), errorMediaTypes.stream()).distinct().toList();
  }

  public List<Integer> statuses() {
    return List.copyOf(descriptions.keySet());
  }

  public Optional<Responds> declaration(int status) {
    return Optional.ofNullable(declared.get(status));
  }

  public String description(int status) {
    String description = descriptions.getOrDefault(status, "");
    return description.isEmpty() ? StatusPhrases.of(status) : description;
  }

  public List<ResponseHeader> headers(int status) {
    return List.copyOf(headers.getOrDefault(status, List.of()));
  }

  private static boolean isPattern(String regex) {
    try {
      return Pattern.compile(regex).pattern().equals(regex);
    } catch (PatternSyntaxException e) {
      return false;
    }
  }
}

package io.praxee.core.internal.http;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.Reply;
import io.praxee.core.internal.support.Mistakes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Cross-origin resource sharing. With no origin configured it adds nothing, so browsers refuse. */
public final class Cors {
  private static final Pattern ORIGIN = Pattern.compile("[a-z][a-z0-9+.-]*://[^/?#*\\s]+");

  /** The settings under {@code praxee.cors}. */
  public record Settings(
      @Doc("The origins whose pages may call the API, or `*` for all.") @Default("[]")
          List<String> origins,
      @Doc("The verbs that they may use; by default those of the route.") @Default("[]")
          List<String> methods,
      @Doc("The request headers that they may send; by default any.") @Default("[]")
          List<String> headers,
      @Doc("The response headers that they may read; by default all.") @Default("[]")
          List<String> exposedHeaders,
      @Doc("Whether they may send cookies.") @Default("false") boolean credentials,
      @Doc("How long a browser may keep the answer to a preflight.") @Default("PT10M")
          Duration maxAge) {}

  private final Settings settings;
  private final Set<String> origins = new HashSet<>();
  private final boolean everyOrigin;

  public Cors(Settings settings, Mistakes mistakes) {
    this.settings = settings;
    for (String configured : settings.origins()) {
      String origin = configured.strip().toLowerCase(Locale.ROOT);
      origins.add(origin);
      if (!origin.equals("*") && !ORIGIN.matcher(origin).matches()) {
        mistakes.add(
            "praxee.cors.origins",
            "\""
                + configured
                + "\" is no origin. Write one like https://app.example.org, with no path, or *.");
      }
    }
    everyOrigin = origins.contains("*");
    if (everyOrigin && settings.credentials()) {
      mistakes.add(
          "praxee.cors.credentials",
          "with the origin * every site could act as a logged-in user. List the origins in praxee.cors.origins.");
    }
  }

  public boolean isOpen() {
    return !origins.isEmpty();
  }

  public boolean isPreflight(ServerRequest request) {
    return isOpen()
        && request.method().equals("OPTIONS")
        && !request.header("Origin").isEmpty()
        && !request.header("Access-Control-Request-Method").isEmpty();
  }

  /** Answers a preflight for a path that has those verbs, among which {@code ANY} is every verb. */
  public Reply<?> preflight(ServerRequest request, Set<String> verbs) {
    String verb = request.header("Access-Control-Request-Method");
    List<String> headers =
        HeaderValues.split(request.header("Access-Control-Request-Headers"), ',');
    if (!allows(request.header("Origin"))) {
      return Reply.forbidden().detail("Pages of that origin may not call this API.");
    }
    boolean routed = verbs.contains(verb) || (verbs.contains("ANY") && HeaderValues.isToken(verb));
    if (!routed || !isListed(verb, settings.methods())) {
      return Reply.forbidden().detail("Pages of another origin may not use that verb here.");
    }
    for (String header : headers) {
      if (!isListed(header, settings.headers())) {
        return Reply.forbidden()
            .detail("Pages of another origin may not send the header \"" + header + "\".");
      }
    }
    Reply<?> allowed =
        Reply.noContent()
            .header("Access-Control-Allow-Methods", verb)
            .header("Access-Control-Max-Age", Long.toString(settings.maxAge().toSeconds()))
            .header("Vary", "Access-Control-Request-Method, Access-Control-Request-Headers");
    return headers.isEmpty()
        ? allowed
        : allowed.header("Access-Control-Allow-Headers", String.join(", ", headers));
  }

  /** Returns what to add to a response that has those headers. */
  public List<HeaderLine> headersFor(ServerRequest request, Collection<String> present) {
    List<HeaderLine> lines = new ArrayList<>();
    String origin = request.header("Origin");
    if (!everyOrigin) {
      lines.add(new HeaderLine("Vary", "Origin"));
    }
    if (allows(origin)) {
      lines.add(new HeaderLine("Access-Control-Allow-Origin", everyOrigin ? "*" : origin));
      if (settings.credentials()) {
        lines.add(new HeaderLine("Access-Control-Allow-Credentials", "true"));
      }
      Collection<String> exposed =
          settings.exposedHeaders().isEmpty() ? present : settings.exposedHeaders();
      if (!exposed.isEmpty() && !isPreflight(request)) {
        lines.add(new HeaderLine("Access-Control-Expose-Headers", String.join(", ", exposed)));
      }
    }
    return lines;
  }

  private boolean allows(String origin) {
    return everyOrigin || origins.contains(origin.toLowerCase(Locale.ROOT));
  }

  private static boolean isListed(String name, List<String> listed) {
    return listed.isEmpty()
        || listed.stream().anyMatch(each -> each.strip().equalsIgnoreCase(name));
  }
}

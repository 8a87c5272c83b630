package io.praxee.web.internal.log;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.Exchange;
import io.praxee.InputError;
import io.praxee.Mode;
import io.praxee.OutgoingResponse;
import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.Stage;
import io.praxee.plugin.ActionDefinition;
import io.praxee.plugin.Gate;
import io.praxee.plugin.Visit;
import io.praxee.web.internal.text.Encodings;
import jakarta.validation.constraints.Min;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each request an id, logs one line for it, and keeps its secrets out of error messages. */
public final class RequestLog implements Gate {
  /** The settings under {@code praxee.web.log}. */
  public record Settings(
      @Doc("Whether each request is logged.") @Default("true") boolean enabled,
      @Doc("Whether the line has the body's values; by default in development mode.")
          Optional<Boolean> payloads,
      @Doc("The parts of keys whose values are masked.")
          @Default(
              "[\"passw\", \"secret\", \"token\", \"_key\", \"apikey\", \"crypt\", \"salt\", \"certificate\", \"credential\", \"signature\", \"csrf\", \"otp\", \"ssn\", \"cvv\", \"cvc\"]")
          List<String> filter,
      @Doc("Further such parts, which leave the usual ones in place.") @Default("[]")
          List<String> alsoFilter,
      @Doc("Regular expressions for the redirect targets that are masked whole.") @Default("[]")
          List<Pattern> filterRedirects,
      @Doc("What stands for a masked value.") @Default("[FILTERED]") String mask,
      @Doc("The characters of one field of the line.") @Default("2000") @Min(40) int fieldLength) {}

  private static final String HEADER = "X-Request-Id";
  private static final Pattern ID = Pattern.compile("[\\w@.:=+/-]{1,128}");

  private final Logger log = Logger.getLogger("io.praxee.web.requests");
  private final Settings settings;
  private final ParameterFilter filter;
  private final boolean payloads;
  private final Predicate<Visit> silent;

  public RequestLog(Settings settings, Mode mode, Predicate<Visit> silent) {
    this.settings = settings;
    this.silent = silent;
    filter =
        new ParameterFilter(
            Stream.concat(settings.filter().stream(), settings.alsoFilter().stream()).toList(),
            settings.mask());
    payloads = settings.enabled() && settings.payloads().orElse(mode == Mode.DEVELOPMENT);
  }

  public static String idOf(Exchange exchange) {
    return exchange.get(RequestRecord.KEY).orElseThrow().id;
  }

  public void addTo(ActionDefinition action) {
    action.before(
        Stage.PAYLOAD,
        "log",
        exchange -> {
          exchange.get(RequestRecord.KEY).ifPresent(record -> record.reachedPayload = true);
          return null;
        });
    action.before(
        Stage.RESPONSE,
        "filter",
        exchange -> {
          exchange
              .get(RequestRecord.KEY)
              .ifPresent(record -> filterResponse(record, exchange.response()));
          return null;
        });
  }

  private void filterResponse(RequestRecord record, OutgoingResponse response) {
    int status = response.status();
    if (response.body().orElse(null) instanceof Problem problem) {
      Problem masked = masked(problem, record.secrets());
      if (!masked.detail().equals(problem.detail()) || !masked.errors().equals(problem.errors())) {
        response.body(masked).status(status);
      }
    } else if (payloads) {
      // Uploads are gone by the time the line is written.
      record.secrets();
    }
  }

  private static Problem masked(Problem problem, Secrets secrets) {
    Problem masked =
        Problem.of(problem.status(), secrets.forClient(problem.detail()))
            .type(problem.type())
            .errors(
                problem.errors().stream()
                    .map(
                        error ->
                            new InputError(
                                error.in(),
                                error.pointer(),
                                error.code(),
                                secrets.forClient(error.detail())))
                    .toList());
    for (Map.Entry<String, Object> member : problem.extensions().entrySet()) {
      masked = masked.with(member.getKey(), member.getValue());
    }
    return masked;
  }

  @Override
  public @Nullable Reply<?> enter(Visit visit) {
    String given = visit.header(HEADER);
    ThreadLocalRandom random = ThreadLocalRandom.current();
    String id =
        ID.matcher(given).matches()
            ? given
            : new UUID(random.nextLong(), random.nextLong()).toString();
    RequestRecord record = new RequestRecord(id, visit, filter);
    visit.put(RequestRecord.KEY, record);
    visit.redactWith(message -> record.secrets().forLog(message));
    return null;
  }

  @Override
  public @Nullable Reply<?> leave(Visit visit, Outcome outcome) {
    visit
        .get(RequestRecord.KEY)
        .ifPresent(
            record -> {
              if (outcome.header(HEADER).isEmpty()) {
                outcome.addHeader(HEADER, record.id);
              }
              if (settings.enabled()
                  && log.isLoggable(Level.INFO)
                  && !(outcome.status() == 200 && silent.test(visit))) {
                log.logp(Level.INFO, log.getName(), null, line(record, visit, outcome));
              }
            });
    return null;
  }

  private String line(RequestRecord record, Visit visit, Outcome outcome) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("id", record.id);
    fields.put("method", visit.method());
    fields.put("path", target(visit, visit.url()));
    fields.put("status", outcome.status());
    fields.put("ms", TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - record.start));
    fields.put("client", visit.clientAddress());
    visit
        .exchange()
        .map(Exchange::action)
        .ifPresent(action -> fields.put("action", action.endpoint().name() + "." + action.name()));
    outcome
        .header("Location")
        .ifPresent(location -> fields.put("location", location(visit, location)));
    outcome
        .failure()
        .flatMap(any -> outcome.problem())
        .map(problem -> problem.extensions().get("id"))
        .ifPresent(id -> fields.put("error", id));
    if (payloads && record.payload != null) {
      fields.put("payload", record.payload);
    }
    StringJoiner line = new StringJoiner(" ");
    fields.forEach(
        (name, value) -> line.add(name + "=" + LogText.of(value, settings.fieldLength())));
    return line.toString();
  }

  private String target(Visit visit, URI url) {
    return path(visit, url.getRawPath())
        + (url.getRawQuery() == null ? "" : filter.url("?" + url.getRawQuery()));
  }

  /** Masks the segments that hold a sensitive capture, such as that of {@code /resets/{token}}. */
  private String path(Visit visit, String path) {
    List<String> hidden = new ArrayList<>();
    visit
        .captures()
        .forEach(
            (name, value) -> {
              if (filter.isSensitive(name)) {
                Arrays.stream(value.split("/", -1))
                    .filter(part -> !part.isEmpty())
                    .forEach(hidden::add);
              }
            });
    return hidden.isEmpty()
        ? path
        : Arrays.stream(path.split("/", -1))
            .map(
                segment ->
                    hidden.stream().anyMatch(Encodings.percentDecode(segment)::contains)
                        ? filter.mask()
                        : segment)
            .collect(Collectors.joining("/"));
  }

  private String location(Visit visit, String location) {
    if (settings.filterRedirects().stream().anyMatch(pattern -> pattern.matcher(location).find())) {
      return filter.mask();
    }
    int end =
        Stream.of('?', '#')
            .mapToInt(location::indexOf)
            .filter(at -> at >= 0)
            .min()
            .orElse(location.length());
    return path(visit, location.substring(0, end).replaceFirst("^([a-zA-Z]+://)[^/]*@", "$1"))
        + filter.url(location.substring(end));
  }
}

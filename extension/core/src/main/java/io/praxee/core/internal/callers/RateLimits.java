package io.praxee.core.internal.callers;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.Exchange;
import io.praxee.OutgoingResponse;
import io.praxee.RateLimit;
import io.praxee.Reply;
import io.praxee.Stage;
import io.praxee.core.internal.support.Digests;
import io.praxee.model.ResponseHeader;
import io.praxee.plugin.ActionDefinition;
import io.praxee.plugin.Callback;
import io.praxee.plugin.Store;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Counts requests in fixed windows. */
public final class RateLimits {
  private static final String SPACE = "rate-limits-1";
  private static final String REMAINING = "RateLimit-Remaining";

  /** The settings under {@code praxee.rate-limits}. */
  public record Settings(
      @Doc("Whether `@RateLimit` is enforced.") @Default("true") boolean enforced) {}

  private final Store store;
  private final Function<Exchange, Sender> callers;
  private final Settings settings;
  private final Map<String, RateLimit> byName = new HashMap<>();

  public RateLimits(Store store, Function<Exchange, Sender> callers, Settings settings) {
    this.store = store;
    this.callers = callers;
    this.settings = settings;
  }

  public void attach(ActionDefinition action) {
    List<RateLimit> limits =
        action.annotations(RateLimit.class).stream()
            .distinct()
            .filter(limit -> isValid(limit, action))
            .toList();
    if (limits.isEmpty()) {
      return;
    }
    action.addResponse(
        429,
        "Too many requests. The limit is "
            + limits.stream().map(RateLimits::words).collect(Collectors.joining(", and "))
            + ".");
    action.addResponseHeader(
        429,
        new ResponseHeader(
            "Retry-After", false, "\\d+", "The seconds until the limit allows requests again."));
    action.addResponse(503, "The server cannot take the request now.");
    for (RateLimit limit : settings.enforced() ? limits : List.<RateLimit>of()) {
      Duration window = Duration.parse(limit.per());
      String owner =
          limit.name().isEmpty()
              ? action.endpoint().type().getName() + "#" + action.name()
              : limit.name();
      String bucket = owner + " " + limit.requests() + " " + window + " " + limit.by();
      String refusal = "The limit of " + words(limit) + " is reached.";
      action.before(
          limit.by() == RateLimit.By.CALLER ? Stage.VALIDATE : Stage.LOAD_REQUEST,
          "rate_limit",
          new Counter(bucket, limit.by(), limit.requests(), window, refusal));
    }
  }

  private boolean isValid(RateLimit limit, ActionDefinition action) {
    if (limit.requests() < 1 || !isWindow(limit.per())) {
      action.mistake(
          "@RateLimit allows "
              + limit.requests()
              + " requests per \""
              + limit.per()
              + "\". Give at least 1 request, and a duration of a second or more such as PT1M.");
      return false;
    }
    if (!limit.name().isEmpty()
        && !byName.computeIfAbsent(limit.name(), name -> limit).equals(limit)) {
      action.mistake(
          "another @RateLimit named \""
              + limit.name()
              + "\" has other values. Make them equal, or rename one.");
    }
    return true;
  }

  private static boolean isWindow(String text) {
    try {
      return Duration.parse(text).toSeconds() >= 1;
    } catch (DateTimeParseException e) {
      return false;
    }
  }

  private static String words(RateLimit limit) {
    return limit.requests()
        + (limit.requests() == 1 ? " request in " : " requests in ")
        + Duration.parse(limit.per()).toSeconds()
        + " s";
  }

  private final class Counter implements Callback {
    private final String bucket;
    private final RateLimit.By by;
    private final int allowed;
    private final Duration window;
    private final String refusal;

    Counter(String bucket, RateLimit.By by, int allowed, Duration window, String refusal) {
      this.bucket = bucket;
      this.by = by;
      this.allowed = allowed;
      this.window = window;
      this.refusal = refusal;
    }

    @Override
    public @Nullable Reply<?> call(Exchange exchange) {
      Store.Entry count = store.increment(SPACE, Digests.of(bucket, counted(exchange)), window);
      long left = allowed - Long.parseLong(count.value());
      String seconds = Long.toString(Math.max(1, count.remaining().plusMillis(999).toSeconds()));
      OutgoingResponse response = exchange.response();
      // Of several limits, the client hears of the one that it is nearest to.
      if (left < response.header(REMAINING).map(Long::parseLong).orElse(Long.MAX_VALUE)) {
        response
            .header("RateLimit-Limit", Integer.toString(allowed))
            .header(REMAINING, Long.toString(Math.max(0, left)))
            .header("RateLimit-Reset", seconds);
      }
      return left >= 0
          ? null
          : Reply.tooManyRequests()
              .header("Retry-After", seconds)
              .detail(refusal + " Try again in " + seconds + " s.");
    }

    private String counted(Exchange exchange) {
      if (by == RateLimit.By.ALL) {
        return "";
      }
      // Unchecked credentials do not count: a client could make up new ones for each request.
      String name = by == RateLimit.By.CALLER ? callers.apply(exchange).name() : "";
      return name.isEmpty()
          ? "address " + Sender.network(exchange.request().clientAddress())
          : "name " + name;
    }
  }
}

package io.praxee.testing;

import static java.util.Objects.requireNonNull;

import io.praxee.In;
import io.praxee.Requires;
import io.praxee.client.internal.Content;
import io.praxee.client.internal.Headers;
import io.praxee.client.internal.Json;
import io.praxee.client.internal.Request;
import io.praxee.model.ActionModel;
import io.praxee.model.ParameterModel;
import io.praxee.model.PayloadModel;
import io.praxee.schema.Shape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sends the requests of one route. */
final class RouteRun {
  private static final int MOST_GUESSES = 20;
  private static final Set<String> SET_BY_THE_CLIENT =
      Set.of("accept", "connection", "content-length", "content-type", "expect", "host", "upgrade");

  private final CheckedRoute target;
  private final CheckRun run;
  private final Random random;
  private final Values values;
  private final List<Spot> spots;
  private final List<Requires> rules;
  private final Optional<Payloads> payloads;
  private final Map<String, String> headers;

  /** Values for the captures. The first is in use, and the last is made up. */
  private final Deque<Map<String, String>> resources = new ArrayDeque<>();

  private boolean silent;

  RouteRun(CheckedRoute target, CheckRun run) {
    this.target = target;
    this.run = run;
    ActionModel action = target.action();
    // A seed of its own keeps a route's requests the same when other actions come and go.
    random = new Random(31 * run.options.seed() + target.toString().hashCode());
    values = new Values(random, run.options.values(), 0);
    headers = Headers.copyOf(run.options.headers());
    if (action.responses().stream().anyMatch(response -> response.status() == 428)) {
      headers.putIfAbsent("If-Match", "*");
    }
    spots = action.parameters().stream().filter(this::isOpen).map(this::spotOf).toList();
    rules = action.annotations(Requires.class);
    payloads =
        action
            .payload()
            .filter(RouteRun::canBeWritten)
            .map(payload -> new Payloads(payload, values));
  }

  void run() {
    findResource();
    List<Case> cases = cases();
    // A valid deletion uses its resource up.
    cases.sort(Comparator.comparing(each -> !each.invalid()));
    cases.forEach(this::send);
  }

  private boolean isOpen(ParameterModel parameter) {
    return parameter.in() == In.HEADER
        ? !headers.containsKey(parameter.name())
            && !SET_BY_THE_CLIENT.contains(parameter.name().toLowerCase(Locale.ROOT))
        : !target.route().fixed().containsKey(parameter.name());
  }

  private Spot spotOf(ParameterModel parameter) {
    Spot spot = Spot.of(parameter);
    return target.captures().contains(spot.name())
        ? new Spot(spot.name(), spot.schema(), true, spot.example(), spot.requiredIf())
        : spot;
  }

  private static boolean canBeWritten(PayloadModel payload) {
    return Content.isRaw(payload) || Content.formatOf(payload).isPresent();
  }

  /** Tries the resources that earlier replies showed, until one is there and may be touched. */
  private void findResource() {
    List<String> wanted =
        target.captures().stream().filter(name -> !values.known().containsKey(name)).toList();
    if (!wanted.isEmpty()) {
      run.sightings.capturesFor(target, wanted).stream()
          .filter(captures -> fit(captures) && request(params(0, captures), null).isPresent())
          .limit(MOST_GUESSES)
          .forEach(resources::add);
    }
    resources.add(madeUp(wanted));
    Case ordinary = Case.valid("an ordinary request", this::ordinary);
    while (send(ordinary).filter(status -> status == 403 || status == 404).isPresent()
        && resources.size() > 1) {
      resources.remove();
    }
  }

  /** Another kind of resource may have an id of the same name and another type. */
  private boolean fit(Map<String, String> captures) {
    for (Spot spot : spots) {
      String text = captures.get(spot.name());
      if (text != null
          && spot.schema().shape() instanceof Shape.Scalar scalar
          && new Conformance(false)
              .breaches(spot.schema(), Values.typed(scalar, text), "")
              .findAny()
              .isPresent()) {
        return false;
      }
    }
    return true;
  }

  private Map<String, String> madeUp(List<String> captures) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Spot spot : spots) {
      if (captures.contains(spot.name())) {
        String pattern = target.route().pattern(spot.name()).orElse(".+");
        String usual = CheckedRoute.text(values.of(spot, 0));
        texts.put(
            spot.name(),
            usual.matches(pattern)
                ? usual
                : Texts.matching(pattern, random).stream()
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElse(usual));
      }
    }
    return texts;
  }

  private List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    Cases derived = new Cases(values, Syntax.ADDRESS, false);
    for (Case each : derived.ofObject(spots, rules, resources::element, "parameter ", 0)) {
      cases.add(each.within(params -> request((Map<?, ?>) requireNonNull(params), payload(0))));
    }
    for (Case each : QueryCases.of(target.action())) {
      cases.add(
          each.within(
              query -> {
                Map<Object, @Nullable Object> params =
                    new LinkedHashMap<>(params(0, resources.element()));
                params.putAll((Map<?, ?>) requireNonNull(query));
                return request(params, payload(0));
              }));
    }
    for (Case each : payloads.map(Payloads::cases).orElse(List.of())) {
      cases.add(each.within(content -> request(params(0, resources.element()), (Content) content)));
    }
    for (int i = 0;
        i < run.options.randomRequests() && !(spots.isEmpty() && payloads.isEmpty());
        i++) {
      cases.add(
          Case.valid(
              "a random request", () -> request(params(0.3, resources.element()), payload(0.5))));
    }
    return cases;
  }

  private Object ordinary() {
    return request(params(0, resources.element()), payload(0));
  }

  private Map<?, ?> params(double optional, Map<String, String> captures) {
    return values.filling(optional).object(spots, rules, captures, 0);
  }

  private @Nullable Content payload(double optional) {
    return payloads.map(each -> each.valid(optional)).orElse(null);
  }

  private Optional<Attempt> request(Map<?, ?> params, @Nullable Content content) {
    Map<String, String> captures = new HashMap<>();
    target.captures().forEach(name -> captures.put(name, CheckedRoute.text(params.get(name))));
    return target
        .request(run.root, params, headers, content)
        .map(request -> new Attempt(request, captures));
  }

  private record Attempt(Request request, Map<String, String> captures) {}

  /** Returns the status, unless the case does not fit the route or got no answer. */
  private Optional<Integer> send(Case tried) {
    // One wait for a route that does not answer is enough.
    if (silent
        || !(((Optional<?>) requireNonNull(tried.value().get())).orElse(null)
            instanceof Attempt attempt)) {
      return Optional.empty();
    }
    Optional<Answer> answer = run.send(target, tried, attempt.request());
    silent = answer.isEmpty();
    answer.filter(each -> each.status() < 300).ifPresent(success -> learnFrom(attempt, success));
    return answer.map(Answer::status);
  }

  private void learnFrom(Attempt attempt, Answer success) {
    if (target.verb().equals("DELETE")) {
      if (resources.size() > 1
          && attempt.captures().entrySet().containsAll(resources.element().entrySet())) {
        resources.remove();
      }
      return;
    }
    Object body;
    try {
      body = success.json().map(Json::parse).orElse(null);
    } catch (IllegalArgumentException malformed) {
      return;
    }
    run.sightings.note(
        target,
        attempt.captures(),
        body instanceof List<?> || body instanceof Map<?, ?> ? body : Map.of());
  }
}

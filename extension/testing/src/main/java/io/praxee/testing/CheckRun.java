package io.praxee.testing;

import static java.util.Objects.requireNonNull;

import io.praxee.client.internal.Request;
import io.praxee.core.internal.contract.DeclaredEndpoint;
import io.praxee.model.ActionModel;
import io.praxee.model.Contract;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** One run of a {@link ContractCheck}, and what its routes share. */
final class CheckRun {
  private static final System.Logger LOG = System.getLogger("io.praxee.testing");

  final URI root;
  final Options options;
  final Sightings sightings = new Sightings();
  private final Findings findings = new Findings();
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final Map<ActionModel, Map<Integer, Integer>> statuses = new LinkedHashMap<>();

  CheckRun(URI root, Options options) {
    this.root = root;
    this.options = options;
  }

  List<ContractCheck.Coverage> over(Contract contract) {
    contract.endpoints().stream()
        .filter(endpoint -> !((DeclaredEndpoint) endpoint).addedByPlugin())
        .flatMap(endpoint -> endpoint.actions().stream())
        .filter(options.chosen())
        .forEach(action -> statuses.put(action, new TreeMap<>()));
    if (statuses.isEmpty()) {
      throw new AssertionError("There is no action to check.");
    }
    statuses.keySet().stream()
        .flatMap(CheckedRoute::of)
        .sorted(Comparator.comparing(CheckedRoute::rank))
        .forEach(target -> new RouteRun(target, this).run());
    List<ContractCheck.Coverage> coverage =
        statuses.entrySet().stream()
            .map(
                each ->
                    new ContractCheck.Coverage(
                        each.getKey(), Collections.unmodifiableMap(each.getValue())))
            .toList();
    warnOfUnreached(coverage);
    findings.throwIfAny(options.seed());
    return coverage;
  }

  private static void warnOfUnreached(List<ContractCheck.Coverage> coverage) {
    String lines =
        coverage.stream()
            .filter(each -> !each.reached())
            .map(
                each -> "\n  " + each.action() + versionsOf(each.action()) + ": " + each.statuses())
            .collect(Collectors.joining());
    if (!lines.isEmpty()) {
      LOG.log(
          System.Logger.Level.WARNING,
          "No request to these actions succeeded. Give the check a header or a value." + lines);
    }
  }

  private static String versionsOf(ActionModel action) {
    List<String> versions = action.endpoint().versions();
    return versions.isEmpty() ? "" : " in version " + String.join(", ", versions);
  }

  /** Sends a request and judges its answer, if there is one. */
  Optional<Answer> send(CheckedRoute target, Case tried, Request request) {
    try {
      Answer answer = Answer.to(request, http, options.timeout());
      requireNonNull(statuses.get(target.action())).merge(answer.status(), 1, Integer::sum);
      Verdicts.of(target, tried.invalid(), answer)
          .ifPresent(fault -> findings.add(target, fault, tried, request, answer.toString()));
      return Optional.of(answer);
    } catch (IOException failure) {
      findings.add(
          target, new Verdicts.Fault("no whole answer", ""), tried, request, failure.toString());
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("The contract check was interrupted.", e);
    }
  }
}

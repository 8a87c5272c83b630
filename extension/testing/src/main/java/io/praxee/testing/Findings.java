package io.praxee.testing;

import io.praxee.client.internal.Request;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects breaches. Of those that are alike it keeps the first, and counts the rest. */
final class Findings {
  private final Map<String, String> first = new LinkedHashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();

  void add(CheckedRoute target, Verdicts.Fault fault, Case tried, Request request, String answer) {
    String title = target + ": " + fault.cause();
    counts.merge(title, 1, Integer::sum);
    first.computeIfAbsent(
        title,
        any ->
            Stream.of(
                    fault.detail(),
                    "Sent: "
                        + tried.what().replaceAll("^(\\w+)  ", "$1 ")
                        + (tried.invalid() ? " (invalid)" : ""),
                    "Got:  " + answer,
                    Curl.of(request))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n  ", "\n  ", "")));
  }

  void throwIfAny(long seed) {
    if (first.isEmpty()) {
      return;
    }
    StringBuilder message =
        new StringBuilder("The application breaks its contract (seed " + seed + ").");
    first.forEach(
        (title, lines) -> {
          int count = counts.getOrDefault(title, 1);
          message
              .append("\n\n")
              .append(title)
              .append(count > 1 ? ", " + count + " times" : "")
              .append(lines);
        });
    throw new AssertionError(message.toString());
  }
}

package io.praxee.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.praxee.In;
import io.praxee.InputError;
import io.praxee.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Reads the body of an error, which may come from Praxee, an error shape or a proxy. */
final class Problems {
  private static final Set<String> STANDARD = Set.of("type", "title", "status", "detail", "errors");
  private static final int LONGEST_DETAIL = 500;

  private Problems() {}

  static Problem read(Response response) {
    try {
      if (response.mediaType().startsWith("application/problem+json")) {
        return response.json(
            plain -> standard(response.status(), (Map<?, ?>) requireNonNull(plain)));
      }
    } catch (ClientException unreadable) {
      // The status is still worth more to the caller than the fault in the body.
      return foreign(response);
    }
    return foreign(response);
  }

  private static Problem foreign(Response response) {
    try (InputStream body = response.stream()) {
      String start = new String(body.readNBytes(LONGEST_DETAIL), UTF_8);
      return Problem.of(response.status(), start.replaceAll("[\\s\\p{Cntrl}]+", " ").strip());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Problem standard(int status, Map<?, ?> members) {
    Problem problem =
        Problem.of(
            status,
            Objects.toString(members.get("detail"), Objects.toString(members.get("title"), "")));
    if (members.get("type") instanceof String type) {
      problem = problem.type(URI.create(type));
    }
    if (members.get("errors") instanceof List<?> errors) {
      problem = problem.errors(errors.stream().map(error -> error((Map<?, ?>) error)).toList());
    }
    for (Map.Entry<?, ?> member : members.entrySet()) {
      String name = member.getKey().toString();
      if (!STANDARD.contains(name) && member.getValue() != null) {
        problem = problem.with(name, member.getValue());
      }
    }
    return problem;
  }

  private static InputError error(Map<?, ?> error) {
    Function<String, String> member = name -> Objects.toString(error.get(name), "");
    return new InputError(
        In.valueOf(member.apply("in").toUpperCase(Locale.ROOT)),
        member.apply("pointer"),
        member.apply("code"),
        member.apply("detail"));
  }
}

package io.praxee.core.internal.reply;

import io.praxee.Doc;
import io.praxee.ErrorShape;
import io.praxee.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The standard body of an error, as the documentation describes it. */
@Doc("An error, as RFC 9457 describes it. It may have further members.")
record ProblemDetails(
    @Doc("The kind of problem; `about:blank` if the status says all.") String type,
    @Doc("The phrase of the status.") String title,
    int status,
    @Doc("The cause.") String detail,
    @Doc("What is wrong with the input.") @Nullable List<Fault> errors) {

  @Doc("One thing that is wrong with a request.")
  record Fault(
      @Doc("`path`, `query`, `header` or `payload`.") String in,
      @Doc("A JSON Pointer into that part.") String pointer,
      @Doc("A stable word for programs.") String code,
      @Doc("A sentence for people.") String detail) {}

  /** Lays a problem out as a map, since its further members stand beside the standard ones. */
  static final class Shape implements ErrorShape<Map<String, Object>> {
    @Override
    public Map<String, Object> body(Problem problem) {
      Map<String, Object> members = new LinkedHashMap<>();
      members.put("type", problem.type().toString());
      members.put("title", problem.title());
      members.put("status", problem.status());
      members.put("detail", problem.detail());
      if (!problem.errors().isEmpty()) {
        members.put(
            "errors",
            problem.errors().stream()
                .map(
                    error ->
                        new Fault(
                            error.in().toString(), error.pointer(), error.code(), error.detail()))
                .toList());
      }
      members.putAll(problem.extensions());
      return members;
    }

    @Override
    public String mediaType() {
      return "application/problem+json";
    }
  }
}

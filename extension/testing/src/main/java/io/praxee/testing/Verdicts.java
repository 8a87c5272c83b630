package io.praxee.testing;

import io.praxee.Query;
import io.praxee.client.internal.Json;
import io.praxee.model.ActionModel;
import io.praxee.model.ResponseHeader;
import io.praxee.model.ResponseModel;
import io.praxee.schema.Schema;
import io.praxee.schema.Shape;
import java.util.List;
import java.util.Optional;

/** Holds an answer to the contract. */
final class Verdicts {
  /**
   * A breach.
   *
   * @param cause its kind, the same for all that are alike
   * @param detail what exactly is wrong, or empty text
   */
  record Fault(String cause, String detail) {}

  private Verdicts() {}

  static Optional<Fault> of(CheckedRoute target, boolean invalid, Answer answer) {
    int status = answer.status();
    ActionModel action = target.action();
    if (status >= 500) {
      return Optional.of(new Fault("server error " + status, ""));
    }
    // A redirect may well be a refusal, such as one to a login page.
    if (invalid && status < 300) {
      return Optional.of(new Fault("invalid input accepted", ""));
    }
    ResponseModel declared =
        action.responses().stream()
            .filter(response -> response.status() == status)
            .findFirst()
            .orElse(null);
    if (declared == null) {
      return Optional.of(
          new Fault(
              "undeclared status " + status,
              "It declares "
                  + action.responses().stream().map(ResponseModel::status).toList()
                  + "."));
    }
    return breach(target, declared, answer)
        .map(detail -> new Fault("the " + status + " reply breaks its schema", detail + "."));
  }

  private static Optional<String> breach(
      CheckedRoute target, ResponseModel declared, Answer answer) {
    for (ResponseHeader header : declared.headers()) {
      Optional<String> value = answer.headers().firstValue(header.name());
      if (value.isEmpty()
          ? header.required()
          : !header.pattern().isEmpty() && !value.get().matches(header.pattern())) {
        return Optional.of(
            "The header "
                + header.name()
                + (value.isEmpty() ? " is missing" : " does not match " + header.pattern()));
      }
    }
    // An action that returns text writes its body itself, in any syntax.
    Schema schema =
        declared
            .schema()
            .filter(
                each ->
                    !(each.shape() instanceof Shape.Scalar scalar && scalar.type() == String.class))
            .orElse(null);
    if (schema == null || target.verb().equals("HEAD")) {
      return Optional.empty();
    }
    if (answer.mediaType().isEmpty()) {
      return Optional.of("It has no body");
    }
    if (answer.json().isEmpty()) {
      return answer
          .mediaType()
          .filter(type -> !declared.mediaTypes().contains(type))
          .map(type -> "It is " + type + ", not one of " + declared.mediaTypes());
    }
    boolean partial =
        answer.status() < 300
            && List.of(target.action().method().getParameterTypes()).contains(Query.class);
    Object plain;
    try {
      plain = Json.parse(answer.json().get());
    } catch (IllegalArgumentException malformed) {
      return Optional.of("It is no JSON");
    }
    return new Conformance(partial).breaches(schema, plain, "").findFirst();
  }
}

package io.praxee.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.praxee.client.internal.Content;
import io.praxee.client.internal.Json;
import io.praxee.model.PayloadModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Derives the bodies of an action. The value of each case is a {@link Content}, or null for none.
 */
record Payloads(PayloadModel payload, Values values) {
  private static final String MERGE_PATCH = "application/merge-patch+json";
  private static final String JSON_PATCH = "application/json-patch+json";

  /** Returns a valid body in which something optional is filled in with that chance. */
  Content valid(double optional) {
    return content(values.filling(optional).of(Spot.unnamed(payload.schema()), 0));
  }

  List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    cases.add(new Case("no payload", payload.required(), () -> null));
    cases.add(Case.valid("a payload with everything optional", () -> valid(1)));
    if (payload.mediaTypes().stream().noneMatch(type -> type.contains("*"))) {
      cases.add(
          Case.invalid(
              "a payload of an unknown media type", () -> text("application/x-unknown", "{}")));
    }
    if (!Content.isRaw(payload)) {
      payload.mediaTypes().stream()
          .filter(Json::isJson)
          .forEach(
              type -> cases.add(Case.invalid("malformed " + type, () -> text(type, "{\"a\":"))));
    }
    if (payload.isPatch() && payload.mediaTypes().contains(JSON_PATCH)) {
      cases.add(Case.valid("a JSON Patch with no step", () -> text(JSON_PATCH, "[]")));
      cases.add(
          Case.invalid(
              "a JSON Patch with an unknown step",
              () -> text(JSON_PATCH, "[{\"op\":\"swap\",\"path\":\"\"}]")));
    }
    Cases derived = new Cases(values, syntax(), !payload.ignoresUnknownAttributes());
    derived
        .of(Spot.unnamed(payload.schema()), "payload ", 0)
        .forEach(each -> cases.add(each.within(this::content)));
    return cases;
  }

  private Syntax syntax() {
    if (payload.isPatch()) {
      return payload.mediaTypes().contains(MERGE_PATCH) ? Syntax.MERGE_PATCH : Syntax.JSON;
    }
    boolean json =
        !Content.isRaw(payload)
            && !Content.holdsFile(values.filling(1).of(Spot.unnamed(payload.schema()), 0))
            && Content.formatOf(payload).filter(Json::isJson).isPresent();
    return json ? Syntax.JSON : Syntax.FORM;
  }

  private Content content(@Nullable Object plain) {
    if (!payload.isPatch()) {
      return Content.of(payload, plain);
    }
    return payload.mediaTypes().contains(MERGE_PATCH)
        ? Content.of(MERGE_PATCH, Json.write(plain))
        : Content.of(
            JSON_PATCH,
            Json.write(
                List.of(
                    new TreeMap<>(
                        Map.of("op", "replace", "path", "", "value", requireNonNull(plain))))));
  }

  private static Content text(String mediaType, String text) {
    return Content.of(mediaType, text.getBytes(UTF_8));
  }
}

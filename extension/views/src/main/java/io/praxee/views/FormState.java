package io.praxee.views;

import io.praxee.Exchange;
import io.praxee.In;
import io.praxee.Input;
import io.praxee.InputError;
import io.praxee.model.PayloadModel;
import io.praxee.schema.Schema;
import io.praxee.views.internal.text.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the fields of one form share while it is rendered. */
final class FormState {
  final Composer composer;
  final FormTarget target;

  /** The names that have a control. */
  final Set<String> names = new HashSet<>();

  boolean hasFile;

  private final String rootKey;

  /** What the user entered, which takes the place of the model. */
  private final @Nullable Object typed;

  private final List<InputError> errors;
  private final Set<InputError> shown = new HashSet<>();

  FormState(Composer composer, FormTarget target) {
    this.composer = composer;
    this.target = target;
    composer.dependOnRequest();
    rootKey = target.payloadModel().flatMap(PayloadModel::root).orElse("");
    Optional<Exchange> exchange = Optional.ofNullable(composer.exchange());
    Optional<Submission> refused =
        exchange.flatMap(each -> each.get(Submission.KEY)).filter(each -> each.cameFrom(target));
    errors = refused.map(Submission::errors).orElse(List.of());
    typed =
        refused
            .map(each -> unwrapped(each.typed()))
            .or(
                () ->
                    exchange
                        .filter(each -> target.isGet() && each.action().equals(target.action()))
                        .map(each -> each.request().queryValues())
                        .filter(query -> !query.keys().isEmpty())
                        .map(Input::plain))
            .orElse(null);
  }

  private Object unwrapped(Object values) {
    Object inner = values instanceof Map<?, ?> map ? map.get(rootKey) : null;
    return inner instanceof Map<?, ?> ? inner : values;
  }

  Field root(@Nullable Object model) {
    Schema schema = target.payloadModel().map(PayloadModel::schema).orElse(null);
    return new Field(this, rootKey, "", schema, true, typed != null ? typed : model);
  }

  /** Tells whether the fields show what the user entered. */
  boolean isTyped() {
    return typed != null;
  }

  /** Returns the errors at a place and below it. */
  List<InputError> errorsAt(String pointer) {
    return errors.stream()
        .filter(
            error -> error.in() == In.PAYLOAD && (pointerOf(error) + "/").startsWith(pointer + "/"))
        .toList();
  }

  /** Returns those of the errors that the form does not show yet, and counts them as shown. */
  List<InputError> show(List<InputError> some) {
    return some.stream().filter(shown::add).toList();
  }

  /** Returns the errors that no field has shown, so that none is lost. */
  Html otherErrors() {
    List<Tag> items =
        show(errors).stream().map(error -> Tag.of("li").add(described(error))).toList();
    return items.isEmpty()
        ? Html.text("")
        : Tag.of("div")
            .classes("form-errors")
            .attr("role", "alert")
            .add(Tag.of("ul").add(Html.join(items)));
  }

  private String described(InputError error) {
    String pointer = pointerOf(error);
    String key = pointer.substring(pointer.lastIndexOf('/') + 1);
    return key.isEmpty() ? error.detail() : label(key) + ": " + error.detail();
  }

  String label(String key) {
    return composer.words().find("label." + key).orElseGet(() -> Names.label(key));
  }

  /** The binder's pointers have the root key, and an action's may not. */
  private String pointerOf(InputError error) {
    return !rootKey.isEmpty() && (error.pointer() + "/").startsWith("/" + rootKey + "/")
        ? error.pointer().substring(rootKey.length() + 1)
        : error.pointer();
  }
}

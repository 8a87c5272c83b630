package io.praxee.client;

import io.praxee.Body;
import io.praxee.Download;
import io.praxee.Payload;
import io.praxee.Query;
import io.praxee.Reply;
import io.praxee.Responds;
import io.praxee.Status;
import io.praxee.Writes;
import io.praxee.client.internal.Json;
import io.praxee.core.internal.binding.Binding;
import io.praxee.core.internal.binding.ValueWriter;
import io.praxee.core.internal.binding.schema.AnyShape;
import io.praxee.core.internal.binding.schema.Slot;
import io.praxee.core.internal.binding.schema.StructShape;
import io.praxee.core.internal.contract.ActionDraft;
import io.praxee.core.internal.contract.DeclaredAction;
import io.praxee.core.internal.contract.ReturnShape;
import io.praxee.model.EndpointModel;
import io.praxee.schema.Shape;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * An action as its client knows it.
 *
 * @param result the schema of the body of a success, where the contract has one
 * @param supplied the positions of the parameters that the server fills in
 * @param partial whether a reply may lack any attribute, as it can with a {@link Query}
 */
record RemoteAction(
    DeclaredAction model,
    ReturnShape returns,
    @Nullable Slot result,
    Set<Integer> supplied,
    boolean partial) {

  static RemoteAction of(EndpointModel endpoint, ActionDraft draft, Binding binding) {
    for (Parameter parameter : draft.method().getParameters()) {
      if (isSupplied(parameter, draft, binding)) {
        draft.supply(parameter, exchange -> null);
      }
    }
    ValueWriter writer =
        switch (draft.returns().kind()) {
          case VALUE -> binding.writer(draft.returns().body(), endpoint.type(), draft.place());
          case UNKNOWN -> endpoint.representation().map(binding::writer).orElse(null);
          default -> null;
        };
    return new RemoteAction(
        new DeclaredAction(endpoint, draft, binding.binder(draft.input()), List.of(), List.of()),
        draft.returns(),
        writer == null ? null : (Slot) writer.schema(),
        draft.supplied().keySet(),
        List.of(draft.method().getParameterTypes()).contains(Query.class));
  }

  /** The plugins are not here to ask, but no request could give a value of such a type. */
  private static boolean isSupplied(Parameter parameter, ActionDraft draft, Binding binding) {
    if (parameter.isAnnotationPresent(Payload.class)) {
      return false;
    }
    Shape shape =
        binding
            .writer(parameter.getAnnotatedType(), draft.endpoint().type(), draft.place())
            .schema()
            .shape();
    return (shape instanceof AnyShape any && any.handling() == AnyShape.Handling.ABSTRACT)
        || (shape instanceof StructShape struct && !struct.layout().canCreate());
  }

  /** Tells whether the action's type, below any stage or optional, is {@link Reply}. */
  boolean returnsReply() {
    Type type = model.method().getGenericReturnType();
    while (type instanceof ParameterizedType generic
        && generic.getRawType() != Reply.class
        && isWrapper(generic)) {
      type = generic.getActualTypeArguments()[0];
    }
    return raw(type) == Reply.class;
  }

  boolean returnsOptional() {
    Type type = model.method().getGenericReturnType();
    return raw(
            returns.async() && type instanceof ParameterizedType stage
                ? stage.getActualTypeArguments()[0]
                : type)
        == Optional.class;
  }

  Class<?> bodyType() {
    return raw(returns.body().getType());
  }

  boolean isDownload() {
    return bodyType() == Download.class || bodyType() == Body.class;
  }

  boolean declares(int status) {
    return model.annotation(Status.class).filter(own -> own.value() == status).isPresent()
        || responds(status).isPresent();
  }

  Optional<Responds> responds(int status) {
    return model.annotations(Responds.class).stream()
        .filter(each -> each.value() == status)
        .findFirst();
  }

  /** Returns the media type to ask for. */
  String accept() {
    List<String> offered =
        model.annotation(Writes.class).map(writes -> List.of(writes.value())).orElse(List.of());
    if (returns.kind() == ReturnShape.Kind.VALUE) {
      return offered.isEmpty()
          ? Json.MEDIA_TYPE
          : offered.stream()
              .filter(Json::isJson)
              .findFirst()
              .orElseThrow(
                  () ->
                      unsupported("it answers only in " + offered + ", and the client reads JSON"));
    }
    if (returns.kind() == ReturnShape.Kind.FOREIGN
        || (returns.kind() == ReturnShape.Kind.BYTES
            && !isDownload()
            && bodyType() != byte[].class)) {
      throw unsupported("only a server can make a " + bodyType().getSimpleName());
    }
    return "*/*";
  }

  private UnsupportedOperationException unsupported(String cause) {
    return new UnsupportedOperationException(
        model + " cannot be called: " + cause + ". Read it with Client.get.");
  }

  private static boolean isWrapper(ParameterizedType type) {
    return raw(type) == Optional.class || CompletionStage.class.isAssignableFrom(raw(type));
  }

  private static Class<?> raw(Type type) {
    Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
    return raw instanceof Class<?> known ? known : Object.class;
  }
}

package io.praxee.core.internal.reply;

import io.praxee.Responds;
import io.praxee.Status;
import io.praxee.core.internal.binding.ActionBinder;
import io.praxee.core.internal.binding.Binding;
import io.praxee.core.internal.binding.ReplyFormat;
import io.praxee.core.internal.binding.ValueWriter;
import io.praxee.core.internal.contract.ActionDraft;
import io.praxee.core.internal.contract.ResponseDeclarations;
import io.praxee.core.internal.contract.ReturnShape;
import io.praxee.core.internal.http.HeaderLine;
import io.praxee.model.ResponseHeader;
import io.praxee.schema.Schema;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** All that is known at deployment about an action's responses. */
public final class ActionReplies {
  private final Offers offers;
  private final ErrorFormat errors;
  private final @Nullable ValueWriter writer;
  private final int successStatus;
  private final boolean emptyByDefault;
  private final boolean writesItself;
  private final SortedMap<Integer, DeclaredResponse> responses = new TreeMap<>();
  private final List<HeaderLine> deprecation;

  public ActionReplies(
      ActionDraft action, ActionBinder binder, ErrorFormat errors, Binding binding) {
    this.errors = errors;
    offers = Offers.of(action, binding.replyFormats());
    writer = writerOf(action, binding);
    Optional<Status> status = action.annotation(Status.class);
    successStatus = action.returns().operation() ? 202 : status.map(Status::value).orElse(200);
    if (successStatus < 200 || successStatus > 399) {
      action.mistake(
          "@Status("
              + successStatus
              + ") is no success. Use 200 to 399, and declare errors with @Responds.");
    }
    emptyByDefault = status.isEmpty() && action.returns().kind() == ReturnShape.Kind.NONE;
    writesItself =
        action.returns().kind() != ReturnShape.Kind.VALUE
            && (action.returns().kind() != ReturnShape.Kind.UNKNOWN || offers.isBinding());
    deprecation = DeprecationHeaders.of(action);
    declareAutomatic(action, binder);
    for (int each : action.responses().statuses()) {
      responses.put(each, describe(each, action, binding));
    }
  }

  private static @Nullable ValueWriter writerOf(ActionDraft action, Binding binding) {
    return switch (action.returns().kind()) {
      case VALUE ->
          binding.writer(action.returns().body(), action.endpoint().type(), action.place());
      case UNKNOWN -> action.endpoint().representation().map(binding::writer).orElse(null);
      default -> null;
    };
  }

  private void declareAutomatic(ActionDraft action, ActionBinder binder) {
    ResponseDeclarations declared = action.responses();
    if (emptyByDefault) {
      declared.add(204, "");
    }
    if (!emptyByDefault || !offers.mediaTypes().isEmpty()) {
      declared.add(successStatus, "");
    }
    if (!binder.parameters().isEmpty() || binder.payload().isPresent()) {
      declared.add(errors.invalidInputStatus(), "The input is invalid.");
    }
    if (binder.payload().isPresent()) {
      declared.add(413, "The payload is over a limit.");
      declared.add(415, "The payload's media type is not one that this action reads.");
    }
    if (action.returns().optional()) {
      declared.add(404, "There is no such resource.");
    }
    if (offers.isBinding()) {
      declared.add(406, "The client accepts none of this action's media types.");
    }
    if (action.returns().async()) {
      declared.add(503, "The result did not come in time.");
    }
    declared.add(500, "Something went wrong on the server.");
    for (HeaderLine line : deprecation) {
      declared
          .statuses()
          .forEach(
              status ->
                  declared.addHeader(
                      status,
                      new ResponseHeader(line.name(), false, "", "`" + line.value() + "`")));
    }
  }

  private DeclaredResponse describe(int status, ActionDraft action, Binding binding) {
    ResponseDeclarations declared = action.responses();
    Class<?> body = declared.declaration(status).<Class<?>>map(Responds::body).orElse(void.class);
    String fixed = declared.declaration(status).map(Responds::mediaType).orElse("");
    ValueWriter own = null;
    Schema schema = null;
    List<String> mediaTypes = List.of();
    if (body == byte[].class) {
      mediaTypes = List.of("application/octet-stream");
    } else if (body != void.class && body != Void.class) {
      own = binding.writer(body);
      mediaTypes =
          body == String.class
              ? List.of("text/plain")
              : binding.replyFormats().stream().map(ReplyFormat::mediaType).toList();
    } else if (status >= 400) {
      schema = errors.schema();
      mediaTypes = declared.errorMediaTypes(errors.mediaType());
    } else if (body == void.class && (status < 300 || status == successStatus) && hasBody(status)) {
      own =
          action.returns().kind() == ReturnShape.Kind.TEXT ? binding.writer(String.class) : writer;
      mediaTypes = offers.mediaTypes();
    }
    return new DeclaredResponse(
        status,
        declared.description(status),
        Optional.ofNullable(own == null ? schema : own.schema()),
        fixed.isEmpty() ? mediaTypes : List.of(fixed),
        declared.headers(status),
        own,
        fixed);
  }

  static boolean hasBody(int status) {
    return status != 204 && status != 205 && status != 304;
  }

  public PendingResponse newResponse() {
    return new PendingResponse(successStatus, errors.invalidInputStatus());
  }

  public Offers offers() {
    return offers;
  }

  public List<DeclaredResponse> declared() {
    return List.copyOf(responses.values());
  }

  public List<HeaderLine> deprecation() {
    return deprecation;
  }

  /** Tells whether the action answers 204 unless it fills the response in. */
  public boolean isEmptyByDefault() {
    return emptyByDefault;
  }

  /** Tells whether its offers describe text or bytes that the action makes, rather than values. */
  boolean writesItself() {
    return writesItself;
  }

  ErrorFormat errors() {
    return errors;
  }

  @Nullable ValueWriter writer() {
    return writer;
  }

  @Nullable DeclaredResponse response(int status) {
    return responses.get(status);
  }
}

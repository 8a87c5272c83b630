package io.praxee.core.internal.binding;

import io.praxee.In;
import io.praxee.Input;
import io.praxee.Reply;
import io.praxee.ReplyException;
import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Place;
import io.praxee.core.internal.binding.fault.Refusal;
import io.praxee.core.internal.binding.read.Circumstances;
import io.praxee.core.internal.binding.read.Condition;
import io.praxee.core.internal.binding.read.Outcome;
import io.praxee.core.internal.binding.read.Reading;
import io.praxee.core.internal.binding.read.SlotDecoder;
import io.praxee.core.internal.binding.read.TreeInput;
import io.praxee.core.internal.binding.schema.TypeUse;
import io.praxee.core.internal.binding.syntax.FormParser;
import io.praxee.core.internal.binding.tree.Budget;
import io.praxee.core.internal.binding.tree.Dialect;
import io.praxee.core.internal.binding.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The input of one request to one action. */
final class RequestInput implements BoundInput, Circumstances {
  private static final Node.Fields NO_QUERY = new Node.Fields(Map.of());
  private static final List<String> PARSED_TYPES =
      List.of(
          Syntaxes.JSON.mediaType(), Syntaxes.FORM, Syntaxes.MULTIPART, Syntaxes.XML.mediaType());

  private final DeclaredInput action;
  private final RawInput raw;
  private final @Nullable Object[] arguments;
  private Node.@Nullable Fields query;
  private @Nullable RequestBody body;
  private @Nullable Object @Nullable [] values;
  private List<Object> records = List.of();
  private @Nullable Object payload;
  private @Nullable ReplyException payloadRefusal;
  private @Nullable Reply<?> latestRefusal;

  RequestInput(DeclaredInput action, RawInput raw) {
    this.action = action;
    this.raw = raw;
    this.arguments = new Object[action.arity];
  }

  @Override
  public void bindParams() {
    if (values != null) {
      return;
    }
    Reading reading = reading();
    ParamSet params = action.params;
    @Nullable Object[] read = params.read(raw, query(), reading);
    if (action.refusesUnknownKeys) {
      refuseUnknownKeys(reading);
    }
    for (ParamSet.Direct direct : params.direct()) {
      Object value = read[direct.index()];
      arguments[direct.position()] =
          value == Outcome.FAILED
              ? null
              : params.params().get(direct.index()).field().decoder().toJava(value);
    }
    if (reading.report().isEmpty() && !params.spreads().isEmpty()) {
      assembleRecords(read, reading);
    }
    action.constraints.check(arguments, false, reading);
    if (!reading.report().isEmpty()) {
      throw reading.refused();
    }
    values = read;
  }

  private void refuseUnknownKeys(Reading reading) {
    for (String key : query().fields().keySet()) {
      if (!action.queryKeys.contains(key)
          && !action.settings.input().reservedKeys().contains(key)) {
        reading.unknown(In.QUERY, key, action.queryKeys);
      }
    }
  }

  private void assembleRecords(@Nullable Object[] read, Reading reading) {
    records = new ArrayList<>(action.params.spreads().size());
    for (ParamSet.Spread spread : action.params.spreads()) {
      Object record = spread.assemble(action.params.params(), read, reading);
      records.add(record);
      if (spread.position() >= 0 && record != Outcome.FAILED) {
        arguments[spread.position()] = record;
      }
    }
  }

  @Override
  public void bindPayload() {
    if (payloadRefusal != null) {
      throw payloadRefusal;
    }
    if (payload == null) {
      try {
        payload = readPayload();
      } catch (ReplyException refusal) {
        payloadRefusal = refusal;
        throw refusal;
      }
    }
  }

  private Object readPayload() {
    DeclaredPayload declared = action.payload;
    if (declared == null && !action.constraints.spansParameters()) {
      return Outcome.ABSENT;
    }
    Reading reading = reading();
    Object value = declared == null ? Outcome.ABSENT : read(declared, reading);
    action.constraints.check(arguments, true, reading);
    if (!reading.report().isEmpty()) {
      throw reading.refused();
    }
    return value;
  }

  private Object read(DeclaredPayload declared, Reading reading) {
    Object value;
    try {
      value = declared.read(body(), reading);
    } catch (Refusal refusal) {
      ReplyException refused = reading.refused(In.PAYLOAD, body().explain(refusal));
      throw declared.isPatch() ? PatchReader.advertising(declared.mediaTypes(), refused) : refused;
    }
    if (value == Outcome.ABSENT && declared.required()) {
      return reading.fail(Cause.PAYLOAD_REQUIRED.with());
    }
    if (declared.isPatch() && value != Outcome.FAILED) {
      arguments[declared.position] = value;
      return value;
    }
    Object argument = value == Outcome.FAILED ? null : declared.decoder.toJava(value);
    arguments[declared.position] = argument;
    return Objects.requireNonNullElse(declared.schema().wrapper().unwrap(argument), Outcome.ABSENT);
  }

  @Override
  public @Nullable Object[] arguments() {
    return arguments;
  }

  @Override
  public Input queryValues() {
    return new TreeInput(query(), Dialect.FORM, new Place(In.QUERY, ""), reading());
  }

  @Override
  public Input bodyValues() {
    return new TreeInput(bodyTree(), body().dialect(), new Place(), reading());
  }

  /** Is null for an empty body, and for one that the action takes unparsed. */
  private @Nullable Node bodyTree() {
    DeclaredPayload declared = action.payload;
    try {
      boolean none = (declared != null && declared.isRaw()) || body().isEmpty();
      return none ? null : body().tree(declared == null ? PARSED_TYPES : declared.mediaTypes());
    } catch (Refusal refusal) {
      throw reading().refused(In.PAYLOAD, body().explain(refusal));
    }
  }

  @Override
  public <T> Optional<T> param(String name, Class<T> type) {
    @Nullable Object[] bound = boundValues();
    int index = action.params.indexOf(name);
    if (index < 0) {
      return Optional.empty();
    }
    SlotDecoder decoder = action.params.params().get(index).field().decoder();
    return cast(
        bound[index] == null || bound[index] == Outcome.ABSENT ? decoder.fallback() : bound[index],
        type);
  }

  @Override
  public <T extends Record> T params(Class<T> type) {
    boundValues();
    for (Object record : records) {
      if (type.isInstance(record)) {
        return type.cast(record);
      }
    }
    throw new IllegalArgumentException(
        action.place + " does not take " + type.getSimpleName() + ". Declare it with @Params.");
  }

  private @Nullable Object[] boundValues() {
    if (values == null) {
      throw new IllegalStateException(
          "The parameters of "
              + action.place
              + " are not validated yet. Ask after the headers_and_params stage.");
    }
    return values;
  }

  @Override
  public <T> Optional<T> payload(Class<T> type) {
    if (payload == null) {
      throw new IllegalStateException(
          "The payload of " + action.place + " is not validated yet. Ask after the payload stage.");
    }
    return cast(payload, type);
  }

  @SuppressWarnings("unchecked") // The class of a primitive stands for its box.
  private static <T> Optional<T> cast(@Nullable Object value, Class<T> type) {
    Class<?> boxed = type.isPrimitive() ? TypeUse.of(type).boxed() : type;
    return value instanceof Outcome ? Optional.empty() : Optional.ofNullable((T) boxed.cast(value));
  }

  @Override
  public boolean supplied(String pointer) {
    Node tree = bodyTree();
    Node content = tree == null || action.payload == null ? tree : action.payload.unwrapped(tree);
    return new TreeInput(content, body().dialect(), new Place(), reading())
        .at(pointer)
        .isSupplied();
  }

  /** While parameters are bound, an unknown attribute is part of an unknown query key. */
  @Override
  public boolean ignoresUnknownAttributes() {
    return values == null ? !action.refusesUnknownKeys : action.ignoresUnknownAttributes;
  }

  @Override
  public void refusing(Reply<?> reply) {
    latestRefusal = reply;
  }

  @Override
  public boolean isRefusal(Reply<?> reply) {
    return reply.equals(latestRefusal);
  }

  @Override
  public List<String> acceptLanguage() {
    return raw.headerLines("Accept-Language");
  }

  @Override
  public boolean paramIs(String name, List<String> texts) {
    Condition condition = action.conditions.get(List.of(name, texts));
    return condition != null
        && values != null
        && condition.holdsFor(values[action.params.indexOf(name)]);
  }

  private Node.Fields query() {
    if (query == null) {
      String text = raw.rawQuery();
      try {
        query =
            text.isEmpty()
                ? NO_QUERY
                : FormParser.query(text, new Budget(action.settings.limits()));
      } catch (Refusal refusal) {
        throw reading().refused(In.QUERY, refusal);
      }
    }
    return query;
  }

  private RequestBody body() {
    if (body == null) {
      body = new RequestBody(raw, action.settings, action.syntaxes);
    }
    return body;
  }

  private Reading reading() {
    return new Reading(action.facilities, this);
  }

  @Override
  public void close() {
    if (body != null) {
      body.close();
    }
  }
}

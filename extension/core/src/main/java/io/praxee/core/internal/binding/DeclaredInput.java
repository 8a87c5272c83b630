package io.praxee.core.internal.binding;

import io.praxee.In;
import io.praxee.Payload;
import io.praxee.Query;
import io.praxee.RefuseUnknownParams;
import io.praxee.ReplyException;
import io.praxee.RequiredIf;
import io.praxee.core.internal.binding.fault.Place;
import io.praxee.core.internal.binding.read.Circumstances;
import io.praxee.core.internal.binding.read.Condition;
import io.praxee.core.internal.binding.read.Facilities;
import io.praxee.core.internal.binding.read.Outcome;
import io.praxee.core.internal.binding.read.Reading;
import io.praxee.core.internal.binding.schema.Flaws;
import io.praxee.core.internal.support.Suggestions;
import io.praxee.model.ParameterModel;
import io.praxee.model.PayloadModel;
import io.praxee.schema.Shape;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that one action takes, compiled. */
final class DeclaredInput implements ActionBinder {
  final BindingSettings settings;
  final Syntaxes syntaxes;
  final Facilities facilities;
  final String place;
  final int arity;
  final ParamSet params;
  final @Nullable DeclaredPayload payload;
  final MethodConstraints constraints;
  final boolean refusesUnknownKeys;
  final boolean ignoresUnknownAttributes;
  final List<String> queryKeys;

  /** The conditions of the payload's {@link RequiredIf}, by parameter name and values. */
  final Map<List<Object>, Condition> conditions = new HashMap<>();

  DeclaredInput(
      InputDeclaration declaration,
      BindingSettings settings,
      Syntaxes syntaxes,
      Codecs.Tools tools) {
    this.settings = settings;
    this.syntaxes = syntaxes;
    this.facilities = tools.facilities();
    this.place = declaration.place();
    this.arity = declaration.method().getParameterCount();
    this.params = new ParamsReader(declaration, tools).read();
    this.queryKeys = params.queryKeys();
    this.refusesUnknownKeys =
        declaration
            .annotations()
            .annotation(RefuseUnknownParams.class)
            .map(RefuseUnknownParams::value)
            .orElse(settings.input().refuseUnknownParams());
    this.ignoresUnknownAttributes = DeclaredPayload.ignoresUnknown(declaration, settings);
    this.constraints = new MethodConstraints(declaration, facilities);
    for (ParamSet.Direct direct : params.direct()) {
      DeclaredParam param = params.params().get(direct.index());
      constraints.add(direct.position(), param.schema(), param.in(), Place.segment(param.name()));
    }
    int position = payloadPosition(declaration, tools.flaws());
    this.payload =
        position < 0 ? null : new DeclaredPayload(position, declaration, settings, syntaxes, tools);
    if (payload != null) {
      if (!payload.isPatch()) {
        constraints.add(position, payload.schema(), In.PAYLOAD, "");
      }
      compileConditions(payload.schema().shape(), tools.flaws());
    }
  }

  private static int payloadPosition(InputDeclaration declaration, Flaws flaws) {
    Parameter[] parameters = declaration.method().getParameters();
    int[] positions =
        IntStream.range(0, parameters.length)
            .filter(
                i ->
                    parameters[i].isAnnotationPresent(Payload.class)
                        && !declaration.supplied().contains(i))
            .toArray();
    if (positions.length > 1) {
      flaws.add(
          declaration.place(),
          "It has "
              + positions.length
              + " @Payload parameters, but a request has one body. Join them in one record.");
    }
    return positions.length == 0 ? -1 : positions[0];
  }

  private void compileConditions(Shape root, Flaws flaws) {
    List<RequiredIf> rules =
        Shapes.within(root).stream()
            .flatMap(
                shape ->
                    shape instanceof Shape.Struct struct
                        ? struct.attributes().stream()
                        : Stream.empty())
            .flatMap(attribute -> attribute.annotation(RequiredIf.class).stream())
            .filter(rule -> !rule.param().isEmpty())
            .toList();
    for (RequiredIf rule : rules) {
      int index = params.indexOf(rule.param());
      List<String> texts = List.of(rule.equalTo());
      if (index < 0) {
        flaws.add(
            place,
            "The payload's @RequiredIf names the parameter \""
                + rule.param()
                + "\", which this action lacks. Add it."
                + Suggestions.didYouMean(rule.param(), queryKeys));
      } else {
        Condition.of(params.params().get(index).field(), texts, place, flaws)
            .ifPresent(condition -> conditions.put(List.of(rule.param(), texts), condition));
      }
    }
  }

  @Override
  public List<ParameterModel> parameters() {
    return Collections.unmodifiableList(params.params());
  }

  @Override
  public Optional<PayloadModel> payload() {
    return Optional.ofNullable(payload);
  }

  @Override
  public BoundInput open(RawInput raw) {
    return new RequestInput(this, raw);
  }

  @Override
  public List<WireParam> unbind(@Nullable Object[] arguments) {
    List<WireParam> out = new ArrayList<>();
    eachParam(
        arguments,
        (param, value) -> {
          if (param.in() != In.HEADER) {
            Unbinding.write(param, value, out);
          }
        });
    for (Object argument : arguments) {
      if (argument instanceof Query<?> query) {
        query.parameters().forEach((name, text) -> out.add(new WireParam(name, text, false)));
      }
    }
    return out;
  }

  @Override
  public Map<String, String> unbindHeaders(@Nullable Object[] arguments) {
    Map<String, String> headers = new HashMap<>();
    eachParam(
        arguments,
        (param, value) -> {
          if (param.in() == In.HEADER) {
            List<WireParam> texts = new ArrayList<>();
            Unbinding.write(param, value, texts);
            texts.forEach(
                each -> headers.merge(param.name(), each.text(), (one, next) -> one + ", " + next));
          }
        });
    return headers;
  }

  private void eachParam(
      @Nullable Object[] arguments, BiConsumer<DeclaredParam, @Nullable Object> visitor) {
    for (ParamSet.Direct direct : params.direct()) {
      DeclaredParam param = params.params().get(direct.index());
      visitor.accept(param, param.schema().wrapper().unwrap(arguments[direct.position()]));
    }
    for (ParamSet.Spread spread : params.spreads()) {
      Object record = spread.position() < 0 ? null : arguments[spread.position()];
      for (int i = 0; record != null && i < spread.indexes().size(); i++) {
        visitor.accept(
            params.params().get(spread.indexes().get(i)),
            spread.shape().members().get(i).valueIn(record));
      }
    }
  }

  @Override
  public String formatCapture(String name, Object value) {
    int index = params.indexOf(name);
    if (index < 0 || !params.params().get(index).schema().type().boxed().isInstance(value)) {
      return value.toString();
    }
    List<WireParam> out = new ArrayList<>();
    Unbinding.write(params.params().get(index), value, out);
    return out.size() == 1
        ? out.get(0).text()
        : out.stream().map(WireParam::text).collect(Collectors.joining("/"));
  }

  @Override
  public Optional<Object> parseCapture(String name, List<String> texts) {
    int index = params.indexOf(name);
    if (index < 0 || texts.isEmpty()) {
      return texts.stream().<Object>map(text -> text).findFirst();
    }
    try {
      Object value =
          params
              .params()
              .get(index)
              .readTexts(texts, In.PATH, new Reading(facilities, Circumstances.NONE));
      return value instanceof Outcome ? Optional.empty() : Optional.of(value);
    } catch (ReplyException refused) {
      return Optional.empty();
    }
  }
}

package io.praxee.core.internal.binding;

import io.praxee.Header;
import io.praxee.In;
import io.praxee.Param;
import io.praxee.Params;
import io.praxee.Payload;
import io.praxee.Requires;
import io.praxee.core.internal.binding.read.Assembler;
import io.praxee.core.internal.binding.read.Field;
import io.praxee.core.internal.binding.read.Siblings;
import io.praxee.core.internal.binding.read.SlotDecoder;
import io.praxee.core.internal.binding.schema.FileShape;
import io.praxee.core.internal.binding.schema.ListShape;
import io.praxee.core.internal.binding.schema.Member;
import io.praxee.core.internal.binding.schema.Slot;
import io.praxee.core.internal.binding.schema.StructShape;
import io.praxee.core.internal.binding.schema.TypeUse;
import io.praxee.schema.Shape;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Reads the parameters of an action's declaration into one flat list. */
final class ParamsReader {
  private final InputDeclaration declaration;
  private final Codecs.Tools tools;
  private final List<DeclaredParam> params = new ArrayList<>();
  private final List<ParamSet.Direct> direct = new ArrayList<>();
  private final List<ParamSet.Spread> spreads = new ArrayList<>();
  private final List<Requires> rules = new ArrayList<>();
  private boolean namesMissing;

  ParamsReader(InputDeclaration declaration, Codecs.Tools tools) {
    this.declaration = declaration;
    this.tools = tools;
  }

  static TypeUse typeOf(Parameter parameter, InputDeclaration declaration) {
    Map<Type, TypeUse> variables = TypeUse.of(declaration.endpoint()).variables();
    return TypeUse.declared(
        parameter.getAnnotatedType(), List.of(parameter.getAnnotations()), variables);
  }

  ParamSet read() {
    rules.addAll(declaration.annotations().annotations(Requires.class));
    Parameter[] parameters = declaration.method().getParameters();
    for (int i = 0; i < parameters.length; i++) {
      if (!declaration.supplied().contains(i)
          && !parameters[i].isAnnotationPresent(Payload.class)) {
        own(parameters[i], i);
      }
    }
    for (Class<?> record : new LinkedHashSet<>(declaration.extraParams())) {
      if (spreads.stream().noneMatch(spread -> spread.shape().type() == record)) {
        spread(TypeUse.of(record), -1);
      }
    }
    for (Header header : declaration.extraHeaders()) {
      if (indexOf(header.value(), In.HEADER) < 0) {
        add(TypeUse.of(String.class).with(List.of(header)), header.value());
      }
    }
    checkCaptures();
    List<Field> fields = params.stream().map(DeclaredParam::field).toList();
    return new ParamSet(
        params, new Siblings(fields, rules, declaration.place(), tools.flaws()), direct, spreads);
  }

  private void own(Parameter parameter, int position) {
    TypeUse type = typeOf(parameter, declaration);
    if (parameter.isAnnotationPresent(Params.class)) {
      spread(type, position);
      return;
    }
    if (!parameter.isNamePresent() && declaredName(type).isEmpty()) {
      namesMissing = true;
      flaw(
          "The names of its parameters were not compiled in. Compile with -parameters (in Maven, set maven.compiler.parameters to true), or use @Param.");
      return;
    }
    direct.add(
        new ParamSet.Direct(position, add(type, declaredName(type).orElse(parameter.getName()))));
  }

  private static Optional<String> declaredName(TypeUse type) {
    return type.annotation(Header.class)
        .map(Header::value)
        .or(() -> type.annotation(Param.class).map(Param::value));
  }

  private int add(TypeUse type, String name) {
    String place = declaration.place() + "(" + name + ")";
    SlotDecoder decoder = tools.decoders().decoder(tools.schemas().slot(type, null, place), place);
    return add(new Field(name, in(type, name), decoder, false, false, List.of()));
  }

  private int add(Field given) {
    if (indexOf(given.name(), given.in()) >= 0) {
      flaw("Two parameters are named \"" + given.name() + "\". Rename one, or use @Param.");
    }
    Slot slot = given.decoder().slot();
    checkShape(given.name(), given.in(), slot.shape());
    HeaderRules header = HeaderRules.of(slot.type().annotation(Header.class), this::flaw);
    Field field =
        new Field(
            given.name(),
            given.in(),
            given.decoder().describedBy(slot.withHeaderPatterns(header.patterns())),
            false,
            false,
            given.custom());
    params.add(new DeclaredParam(field, tools.encoders().encoder(slot.shape()), header.checks()));
    return params.size() - 1;
  }

  private void checkShape(String name, In in, Shape shape) {
    Shape item = shape instanceof ListShape list ? list.items().shape() : shape;
    if (Shapes.anyWithin(shape, FileShape.class::isInstance)) {
      flaw(
          "The parameter \""
              + name
              + "\" holds an Upload, which only a body can carry. Move it into the @Payload.");
    } else if (in != In.QUERY && !(item instanceof Shape.Scalar || item instanceof Shape.Any)) {
      flaw(
          "The "
              + in
              + " parameter \""
              + name
              + "\" is one piece of text, but its type is not. Use a scalar or a @Delimited record, or add a Converter.");
    }
  }

  private void spread(TypeUse type, int position) {
    if (!type.raw().isRecord()
        || !(tools.schemas().slot(type, null, declaration.place()).shape()
            instanceof StructShape shape)) {
      flaw(
          "@Params spreads a record, but "
              + type.raw().getSimpleName()
              + " is not a plain one. Make it a record, or remove @Params.");
      return;
    }
    List<Field> fields = new ArrayList<>();
    List<Integer> indexes = new ArrayList<>();
    for (Member member : shape.members()) {
      String name = declaredName(member.schema().type()).orElse(member.name());
      Field field = tools.decoders().field(member, name, in(member.schema().type(), name));
      int taken = indexOf(name, field.in());
      fields.add(field);
      indexes.add(position < 0 && taken >= 0 ? taken : add(field));
    }
    rules.addAll(shape.rules());
    spreads.add(
        new ParamSet.Spread(
            position, shape, indexes, new Assembler(shape, new Siblings(fields), In.QUERY)));
  }

  private In in(TypeUse type, String name) {
    if (type.annotation(Header.class).isPresent()) {
      return In.HEADER;
    }
    return declaration.captures().contains(name) ? In.PATH : In.QUERY;
  }

  private int indexOf(String name, In in) {
    return IntStream.range(0, params.size())
        .filter(i -> params.get(i).in() == in && params.get(i).isNamed(name))
        .findFirst()
        .orElse(-1);
  }

  private void checkCaptures() {
    List<String> names =
        params.stream().filter(param -> param.in() != In.HEADER).map(DeclaredParam::name).toList();
    for (String capture : new TreeSet<>(declaration.captures())) {
      if (!namesMissing && !names.contains(capture)) {
        flaw(
            "A route captures \""
                + capture
                + "\", but no parameter has that name. "
                + (names.isEmpty()
                    ? "Add one"
                    : "Parameters: " + String.join(", ", names) + ". Rename one")
                + ", or use @Param(\""
                + capture
                + "\").");
      }
    }
  }

  private void flaw(String message) {
    tools.flaws().add(declaration.place(), message);
  }
}

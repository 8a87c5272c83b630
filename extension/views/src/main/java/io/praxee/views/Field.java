package io.praxee.views;

import io.praxee.In;
import io.praxee.Upload;
import io.praxee.model.ActionModel;
import io.praxee.model.ParameterModel;
import io.praxee.model.PayloadModel;
import io.praxee.schema.Attribute;
import io.praxee.schema.Schema;
import io.praxee.schema.Shape;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One place in a form's values.
 *
 * @param name its name on the wire, such as {@code post[author][name]}
 * @param pointer its JSON Pointer in the payload
 * @param schema what it may hold; null if no contract says
 * @param required whether a valid form must have it
 * @param value what the user entered, or else what the model has
 */
record Field(
    FormState form,
    String name,
    String pointer,
    @Nullable Schema schema,
    boolean required,
    @Nullable Object value) {
  private static final Pattern NOT_IN_ID = Pattern.compile("[^\\p{L}\\p{N}-]+");
  private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

  Field child(String key) {
    Shape shape = shape();
    ActionModel action = form.target.action();
    if (pointer.isEmpty() && action != null && form.target.isGet()) {
      List<ParameterModel> query =
          action.parameters().stream().filter(each -> each.in() == In.QUERY).toList();
      ParameterModel parameter =
          query.stream()
              .filter(each -> each.name().equals(key))
              .findFirst()
              .orElseThrow(() -> unknown(key, query.stream().map(ParameterModel::name)));
      return child(key, parameter.schema(), parameter.required(), member(key, key));
    } else if (shape instanceof Shape.Struct struct) {
      return attribute(key, List.of(struct), required);
    } else if (shape instanceof Shape.Union union) {
      return key.equals(union.discriminator())
          ? child(key, null, required, variantName(union))
          : attribute(key, List.copyOf(union.variants().values()), false);
    }
    Schema inner =
        shape instanceof Shape.Sequence list
            ? list.items()
            : shape instanceof Shape.Dictionary map ? map.values() : null;
    return child(key, inner, false, member(key, key));
  }

  private Field child(String key, @Nullable Schema inner, boolean needed, @Nullable Object held) {
    boolean takesDefault =
        held == null
            && inner != null
            && !form.isTyped()
            && (value == null || value instanceof Map<?, ?>);
    return new Field(
        form,
        name.isEmpty() ? key : name + "[" + key + "]",
        pointer + "/" + key.replace("~", "~0").replace("/", "~1"),
        inner,
        needed,
        takesDefault && inner != null ? inner.defaultValue().orElse(null) : held);
  }

  private Field attribute(String key, List<Shape.Struct> structs, boolean parentRequired) {
    for (Shape.Struct struct : structs) {
      for (Attribute attribute : struct.attributes()) {
        if (attribute.name().equals(key)) {
          Object held =
              value != null && struct.type().isInstance(value)
                  ? attribute.valueIn(value)
                  : member(key, attribute.javaName());
          return child(key, attribute.schema(), parentRequired && attribute.required(), held);
        }
      }
    }
    if (form.target.payloadModel().filter(PayloadModel::ignoresUnknownAttributes).isPresent()) {
      return child(key, null, false, member(key, key));
    }
    throw unknown(
        key, structs.stream().flatMap(struct -> struct.attributes().stream()).map(Attribute::name));
  }

  private @Nullable Object variantName(Shape.Union union) {
    return union.variants().entrySet().stream()
        .filter(variant -> variant.getValue().type().isInstance(value))
        .<Object>map(Map.Entry::getKey)
        .findFirst()
        .or(() -> Optional.ofNullable(member(union.discriminator(), union.discriminator())))
        .orElse(null);
  }

  private IllegalArgumentException unknown(String key, Stream<String> known) {
    return new IllegalArgumentException(
        "The form for "
            + form.target.action()
            + " has no field \""
            + key
            + "\""
            + (pointer.isEmpty() ? "" : " in " + name)
            + ". Fields: "
            + known.distinct().collect(Collectors.joining(", "))
            + ".");
  }

  private @Nullable Object member(String key, String javaName) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .filter(entry -> String.valueOf(entry.getKey()).equals(key))
          .findFirst()
          .map(Map.Entry::getValue)
          .orElse(null);
    } else if (value instanceof Collection<?> || value instanceof Object[]) {
      List<?> items = items();
      return INDEX.matcher(key).matches() && Integer.parseInt(key) < items.size()
          ? items.get(Integer.parseInt(key))
          : null;
    }
    return value == null || form.isTyped()
        ? null
        : form.composer.site.accessors.read(value, javaName);
  }

  /** Returns the keys of a list's rows: those that were sent, or the model's positions. */
  List<String> rowKeys(int atLeast) {
    Set<String> keys = new LinkedHashSet<>();
    if (value instanceof Map<?, ?> sent) {
      sent.keySet().stream()
          .map(String::valueOf)
          .filter(INDEX.asMatchPredicate())
          .forEach(keys::add);
    }
    int rows = Math.max(atLeast, value instanceof Map<?, ?> ? 0 : items().size());
    for (int i = 0; keys.size() < rows; i++) {
      keys.add(String.valueOf(i));
    }
    return List.copyOf(keys);
  }

  private List<?> items() {
    if (value instanceof List<?> list) {
      return list;
    } else if (value instanceof Collection<?> items) {
      return new ArrayList<>(items);
    } else if (value != null && value.getClass().isArray()) {
      Object array = value;
      return IntStream.range(0, Array.getLength(array)).mapToObj(i -> Array.get(array, i)).toList();
    }
    return value == null ? List.of() : List.of(value);
  }

  @Nullable Shape shape() {
    return schema == null ? null : schema.shape();
  }

  /** Returns the shape of the value, or of each of its items. */
  Shape.@Nullable Scalar scalar() {
    Shape shape = shape() instanceof Shape.Sequence list ? list.items().shape() : shape();
    return shape instanceof Shape.Scalar scalar ? scalar : null;
  }

  Class<?> type() {
    Shape.Scalar scalar = scalar();
    return scalar == null ? Object.class : scalar.type();
  }

  boolean isList() {
    return shape() instanceof Shape.Sequence;
  }

  boolean isUndelimitedList() {
    return shape() instanceof Shape.Sequence list && list.delimiter().isEmpty();
  }

  /** Returns the texts of the value's items, or its own. */
  List<String> texts() {
    return items().stream()
        .filter(item -> item != null && !(item instanceof Map<?, ?> || item instanceof Upload))
        .map(this::textOf)
        .toList();
  }

  /** Returns the one text to show; null for none. */
  @Nullable String text() {
    List<String> texts = texts();
    if (shape() instanceof Shape.Sequence list && list.delimiter().isPresent()) {
      String delimiter = list.delimiter().get();
      return String.join(delimiter.equals(",") ? ", " : delimiter, texts);
    }
    return texts.isEmpty() ? null : texts.get(texts.size() - 1);
  }

  String textOf(Object item) {
    Shape.Scalar scalar = scalar();
    if (scalar != null && scalar.type().isInstance(item)) {
      return scalar.text(item);
    }
    return item instanceof BigDecimal exact && !form.isTyped()
        ? exact.toPlainString()
        : item.toString();
  }

  String label() {
    return form.label(
        pointer.substring(pointer.lastIndexOf('/') + 1).replace("~1", "/").replace("~0", "~"));
  }

  String id() {
    return idOf("");
  }

  /** Returns the id of a part, such as one choice. */
  String idOf(String part) {
    String words = NOT_IN_ID.matcher(name + " " + part).replaceAll(" ").strip().replace(' ', '_');
    // Choices such as "C" and "C++" have the same letters.
    return form.composer.claimId(words, List.of(form, name, part));
  }
}

package io.praxee.manual;

import io.praxee.Default;
import io.praxee.Doc;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Duration;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A row of the table of settings. The texts are Markdown, and a missing one is empty. */
record Setting(String key, String values, String fallback, String meaning) {
  private static final Map<String, String> WORDS =
      Map.of(
          "String", "text",
          "Boolean", "boolean",
          "Duration", "duration",
          "Path", "file path",
          "Pattern", "regular expression",
          "double", "number");

  /** The settings of a record, with those of the records in it. */
  static Stream<Setting> below(String prefix, Class<?> record) {
    return Stream.of(record.getRecordComponents())
        .flatMap(
            component ->
                of(
                    prefix + "." + hyphenated(component.getName()),
                    component.getGenericType(),
                    component));
  }

  /** The key without its last part. */
  String parent() {
    return key.replaceFirst("\\.[^.<]+(\\.<name>)?$", "");
  }

  /** Whether a record has this as a component, at any depth. */
  static boolean holds(Type outer, Class<?> record) {
    if (outer instanceof ParameterizedType generic) {
      return holds(element(generic), record);
    }
    return outer.equals(record)
        || (outer instanceof Class<?> type
            && type.isRecord()
            && Stream.of(type.getRecordComponents())
                .anyMatch(component -> holds(component.getGenericType(), record)));
  }

  private static Stream<Setting> of(String key, Type type, RecordComponent component) {
    if (type instanceof ParameterizedType generic) {
      Type element = element(generic);
      if (!Collection.class.isAssignableFrom((Class<?>) generic.getRawType())) {
        return of(generic.getRawType() == Map.class ? key + ".<name>" : key, element, component);
      }
      return element instanceof Class<?> item && !item.isRecord()
          ? Stream.of(row(key, "list of " + valuesOf(item, component), component))
          : of(key + "[<n>]", element, component);
    }
    Class<?> plain = (Class<?>) type;
    return plain.isRecord()
        ? below(key, plain)
        : Stream.of(row(key, valuesOf(plain, component), component));
  }

  private static Type element(ParameterizedType generic) {
    Type[] arguments = generic.getActualTypeArguments();
    return arguments[arguments.length - 1];
  }

  private static Setting row(String key, String values, RecordComponent component) {
    return new Setting(
        key,
        values,
        Optional.ofNullable(component.getAnnotation(Default.class))
            .map(fallback -> written(fallback.value(), key, component.getType()))
            .filter(text -> !text.isEmpty())
            .map(text -> "`" + text + "`")
            .orElse(""),
        Optional.ofNullable(component.getAnnotation(Doc.class)).map(Doc::value).orElse(""));
  }

  private static String valuesOf(Class<?> type, RecordComponent component) {
    if (type.isEnum()) {
      return Stream.of(type.getEnumConstants())
          .map(constant -> ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-'))
          .collect(Collectors.joining("`, `", "`", "`"));
    }
    String name = type.getSimpleName();
    return name.matches("int|long|Integer|Long")
        ? range(component.getAccessor())
        : WORDS.getOrDefault(name, name);
  }

  private static String range(Method accessor) {
    Optional<Long> least =
        Optional.ofNullable(accessor.getAnnotation(Min.class))
            .map(Min::value)
            .or(() -> Optional.ofNullable(accessor.getAnnotation(Positive.class)).map(any -> 1L))
            .or(
                () ->
                    Optional.ofNullable(accessor.getAnnotation(PositiveOrZero.class))
                        .map(any -> 0L));
    Max most = accessor.getAnnotation(Max.class);
    return most == null
        ? least.map(number -> number + " or more").orElse("whole number")
        : least.map(number -> number + " to ").orElse("up to ") + most.value();
  }

  /** A default in the shortest form that a user could write. */
  private static String written(String text, String key, Class<?> type) {
    if (Collection.class.isAssignableFrom(type)) {
      return text.replaceAll("^\\[|]$|\"", "");
    }
    if (type == Duration.class && text.matches("PT\\d+[HMS]|P\\d+D")) {
      return text.replaceFirst("PT?", "").toLowerCase(Locale.ROOT);
    }
    if (key.matches(".*(size|bytes)") && text.matches("[1-9]\\d*")) {
      long bytes = Long.parseLong(text);
      if (bytes % 1024 == 0 && bytes % 1000 != 0) {
        return bytes % (1 << 20) == 0 ? (bytes >> 20) + "MB" : (bytes >> 10) + "KB";
      }
    }
    return text;
  }

  private static String hyphenated(String name) {
    return name.replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", "-")
        .toLowerCase(Locale.ROOT);
  }
}

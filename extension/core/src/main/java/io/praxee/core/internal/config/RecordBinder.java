package io.praxee.core.internal.config;

import io.praxee.core.internal.config.Scalars.Scalar;
import io.praxee.core.internal.config.SettingType.Kind;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Builds one settings record from the values of its keys, and reports every one that is bad. */
final class RecordBinder {
  private static final Pattern COMMA = Pattern.compile("(?<!\\\\),");

  /** Stands for a value whose mistake has been reported. */
  private static final Object REFUSED = new Object();

  private final SortedMap<String, Value> values;
  private final Scalars scalars;
  private final Constraints constraints;
  private final Refusals refusals;

  RecordBinder(
      Map<String, Value> values, Scalars scalars, Constraints constraints, Refusals refusals) {
    this.values = new TreeMap<>(values);
    this.scalars = scalars;
    this.constraints = constraints;
    this.refusals = refusals;
  }

  /** Returns the record, with defaults in place of bad values; empty if one has no default. */
  <R> Optional<R> bind(String prefix, Class<R> type) {
    Object record = record(prefix, type);
    return record == REFUSED ? Optional.empty() : Optional.of(type.cast(record));
  }

  private Object record(String prefix, Class<?> type) {
    List<Component> components = Component.of(type);
    List<@Nullable Object> arguments = new ArrayList<>();
    components.forEach(
        component -> arguments.add(component(component.keyBelow(prefix), component)));
    if (arguments.contains(REFUSED)) {
      return REFUSED;
    }
    try {
      Constructor<?> constructor =
          type.getDeclaredConstructor(
              components.stream()
                  .map(component -> component.declared().getType())
                  .toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      Object record = constructor.newInstance(arguments.toArray());
      constraints.violatedBy(record).forEach(message -> refusals.rule(prefix, message, values));
      return record;
    } catch (InvocationTargetException refused) {
      Throwable cause = Objects.requireNonNullElse(refused.getCause(), refused);
      refusals.rule(
          prefix, Objects.requireNonNullElse(cause.getMessage(), cause.toString()), values);
      return values.isEmpty() || !hasDefaults(components)
          ? REFUSED
          : with(Map.of()).record(prefix, type);
    } catch (ReflectiveOperationException closed) {
      throw new IllegalStateException("Cannot build " + type.getName() + ".", closed);
    }
  }

  private static boolean hasDefaults(List<Component> components) {
    return components.stream()
        .allMatch(
            component ->
                isOptional(component)
                    || (component.type().kind() != Kind.SCALAR
                        && component.type().kind() != Kind.RECORD));
  }

  private static boolean isOptional(Component component) {
    return component.defaultText().isPresent()
        || component.nullable()
        || component.type().kind() == Kind.OPTIONAL;
  }

  private @Nullable Object component(String key, Component component) {
    if (component.secret()) {
      refusals.markSecret(key);
    }
    if (isOptional(component) && !isSet(key, component.type())) {
      return fallback(key, component);
    }
    Object value = value(key, component.type(), component);
    if (value != REFUSED && satisfiesConstraints(key, component, value)) {
      return value;
    }
    return isOptional(component) ? fallback(key, component) : REFUSED;
  }

  private boolean satisfiesConstraints(String key, Component component, Object value) {
    List<String> violated = constraints.violatedBy(component, value);
    if (!violated.isEmpty()) {
      String sources =
          below(key).values().stream()
              .map(Value::source)
              .distinct()
              .collect(Collectors.joining(", "));
      Value given =
          values.getOrDefault(
              key,
              Value.of(sources.isEmpty() ? "" : "...", sources.isEmpty() ? "no source" : sources));
      refusals.bad(key, given, refusals.masked(String.join("; ", violated), values), component);
    }
    return violated.isEmpty();
  }

  private @Nullable Object fallback(String key, Component component) {
    SettingType type = component.type();
    String text = component.defaultText().orElse(null);
    if (text == null) {
      return type.kind() == Kind.OPTIONAL ? Optional.empty() : null;
    }
    if (text.isEmpty() && type.raw() == String.class) {
      return text;
    }
    Kind kind = type.kind() == Kind.OPTIONAL ? type.element().kind() : type.kind();
    boolean json = kind != Kind.SCALAR && (text.startsWith("[") || text.startsWith("{"));
    String source = "the default of " + component.declared().getDeclaringRecord().getSimpleName();
    return with(json ? SettingsFile.json(key, text, source) : Map.of(key, Value.of(text, source)))
        .value(key, type, component);
  }

  private Object value(String key, SettingType type, Component component) {
    return switch (type.kind()) {
      case RECORD -> record(key, type.raw());
      case LIST -> list(key, type, component);
      case MAP -> map(key, type, component);
      case SCALAR -> scalar(key, isSet(key, type) ? values.get(key) : null, type, component);
      case OPTIONAL -> {
        Object value = value(key, type.element(), component);
        yield value == REFUSED ? REFUSED : Optional.of(value);
      }
    };
  }

  private Object scalar(String key, @Nullable Value value, SettingType type, Component component) {
    Scalar scalar = scalars.of(type.raw(), key).orElse(null);
    if (scalar == null) {
      refusals.rule(
          key,
          "a "
              + type.type().getTypeName()
              + " cannot be read from text. Use another type, or register a MicroProfile Config converter.",
          values);
    } else if (value == null) {
      refusals.missing(key, scalar.expected(), component);
    } else if (value.text() == null) {
      refusals.bad(key, value, "its ${...} names a key that is not set", component);
    } else {
      try {
        return Objects.requireNonNull(scalar.parse().apply(value.text()));
      } catch (RuntimeException unreadable) {
        refusals.bad(key, value, "expected " + scalar.expected(), component);
      }
    }
    return REFUSED;
  }

  private Object list(String key, SettingType type, Component component) {
    List<Object> items = new ArrayList<>();
    Value joined = values.get(key);
    if (joined == null) {
      below(key).keySet().stream()
          .filter(name -> name.startsWith(key + "["))
          .map(name -> name.substring(0, name.indexOf(']', key.length()) + 1))
          .distinct()
          .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
          .forEach(item -> items.add(value(item, type.element(), component)));
    } else if (joined.text() == null) {
      return scalar(key, joined, new SettingType(String.class), component);
    } else {
      COMMA
          .splitAsStream(joined.text())
          .filter(item -> !item.isBlank())
          .map(
              item ->
                  new Value(item.strip().replace("\\,", ","), joined.written(), joined.source()))
          .forEach(item -> items.add(scalar(key, item, type.element(), component)));
    }
    if (items.contains(REFUSED)) {
      return REFUSED;
    }
    return type.raw() == Set.class
        ? Collections.unmodifiableSet(new LinkedHashSet<>(items))
        : List.copyOf(items);
  }

  private Object map(String key, SettingType type, Component component) {
    boolean leaves = type.element().kind() == Kind.SCALAR;
    Map<Object, Object> entries = new LinkedHashMap<>();
    below(key)
        .forEach(
            (full, value) -> {
              if (full.startsWith(key + ".") && isSet(full, type.element())) {
                String rest = full.substring(key.length() + 1);
                String name = leaves ? rest : rest.split("[.\\[]", 2)[0];
                entries.computeIfAbsent(
                    scalar(full, Value.of(name, value.source()), type.argument(0), component),
                    unused -> value(key + "." + name, type.element(), component));
              }
            });
    return entries.containsKey(REFUSED) || entries.containsValue(REFUSED)
        ? REFUSED
        : Collections.unmodifiableMap(entries);
  }

  /** As in MicroProfile Config, empty text unsets a key; but it is also how to empty a list. */
  private boolean isSet(String key, SettingType type) {
    return switch (type.kind()) {
      case OPTIONAL -> isSet(key, type.element());
      case SCALAR -> values.containsKey(key) && !"".equals(values.get(key).text());
      default -> !below(key).isEmpty();
    };
  }

  private Map<String, Value> below(String key) {
    Map<String, Value> found = new TreeMap<>(values);
    found
        .keySet()
        .removeIf(
            name ->
                !name.equals(key) && !name.startsWith(key + ".") && !name.startsWith(key + "["));
    return found;
  }

  private RecordBinder with(Map<String, Value> others) {
    return new RecordBinder(others, scalars, constraints, refusals);
  }
}
